package org.espalier.vm.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.espalier.vm.tree.Lists;
import org.espalier.vm.tree.Raised;
import org.espalier.vm.tree.Text;
import org.espalier.vm.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class BadInputTest {
  private static final String[] ARGUMENTS =
      """
      nil true (true,true) 'abc' 1 -inf nan #9 #9223372036854775809 9:1.5 9:nan 9:-1e300000000
      (1,nil) (nil,1) (0,0) (1e308,5e-324) (9:2,#9223372036854775809) (9:2,9:1e300000000)
      (#9223372036854775809,'1') (#9,'1e') (#9223372036854775809,#1) ('%n',1) ('%.9999999999f',1)
      (1e308,5e-324,nil) (5e-324,1e308,true,true) (-1e308,1e308,5e-324,true) (0.5,1e308,1e308,nil,nil)
      <1,2> <1;0,2;0> <nil,nil> <<1,2>,<3>> <<1>,<2,3,4>> <<0,0>,<0,0>> <<nan,1>,<1,inf>>
      <<1e308,-1e308>,<5e-324,1e308>> <<1e308;1e308,5e-324;0>,<0;0,-1e308;1>> (<<1,2>,<3,4>>,<inf,1>)
      (<<1e308,1e308>,<0,5e-324>>,<1,1>) ((<<0>>,<0>),<<0>>,<0>) ((<<0>>,<<0>>),<0>)
      (((#9,nil,#3),(nil,#1),$00)) (((#99999999999,nil,#3),(nil,#1),$80))
      ({@},nan) ({@},inf,-inf) ({inf},<-1e308,0,1e308>) (({nan},nan),0,1) ({@},<inf,nan>,<1e308,0>)
      (({@},{<<nan>>}),<1>,<2>) (({@},{<inf>}),<1>,<2>) ({<1>},<0,0>,<2>) (1e7,#9223372036854775807)
      (<1e308,-1e308>,<((#0,#0),5e-324),((#0,#1),1e308)>,<1e308>) (<((#0,#0),inf)>,<1>)
      (<1;0,0;0,0;0,0;0,0;0,0;0>,(0,1),#3) (<1e308;0,0;1,5e-324;0,1;1,0;0,1;0>,(-1e300,1e300),#0)
      """
          .split("\\s+");

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void everyFunctionGivesAValueOrAMessage() {
    List<Tree> arguments = Stream.of(ARGUMENTS).map(Notation::read).toList();
    for (Library library : Libraries.installed()) {
      library
          .functions()
          .forEach(
              (name, function) -> {
                for (int i = 0; i < ARGUMENTS.length; i++) {
                  String place = library.name() + "." + name + " " + ARGUMENTS[i];
                  try {
                    assertNotNull(
                        Notation.call(library.name() + "." + name, arguments.get(i)), place);
                  } catch (Raised raised) {
                    assertEquals(1, Lists.length(raised.value()), place);
                  } catch (RuntimeException escaped) {
                    throw new AssertionError(place, escaped);
                  }
                }
              });
    }
  }

  @Test
  void whatElseALibraryThrowsBecomesAMachineException() {
    List<LibraryFunction> broken =
        List.of(
            x -> Lists.items(x).get(0),
            x -> null,
            x -> {
              throw new NoClassDefFoundError();
            });
    for (LibraryFunction function : broken) {
      Raised raised =
          assertThrows(Raised.class, () -> new Guarded("mine", function).apply(Tree.NIL));
      assertEquals(Text.lines("mine error"), raised.value());
    }
  }
}
