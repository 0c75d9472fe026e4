package org.espalier.vm.jit.bytecode;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.espalier.vm.jit.Routine;
import org.espalier.vm.tree.Tree;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * One generated {@link Routine}. Its constants are static finals, which HotSpot folds. The class is
 * hidden, so it is unloaded once the code that it was made from is dead.
 */
public final class ClassBuilder {
  private static final String HANDLES = "java/lang/invoke/MethodHandles";
  private static final String A_LOOKUP = "L" + HANDLES + "$Lookup;";

  private final ClassWriter writer = new ClassWriter(0);
  private final IdentityHashMap<Object, Field> fieldOf = new IdentityHashMap<>();
  private final List<Field> fields = new ArrayList<>();

  private record Field(String name, String type, String descriptor, Object value) {}

  public ClassBuilder() {
    writer.visit(V17, ACC_PUBLIC | ACC_FINAL, Names.GENERATED, null, Names.ROUTINE, null);
  }

  /**
   * A routine that overrides every method, and is never called. Without it HotSpot would take the
   * first override of each for the only one, and discard much compiled code when the second came.
   */
  public static Routine decoy() {
    ClassBuilder decoy = new ClassBuilder();
    for (int parts = 1; parts <= Routine.MOST_PARTS; parts++) {
      MethodVisitor method = decoy.method(parts);
      method.visitInsn(ACONST_NULL);
      method.visitInsn(ARETURN);
      method.visitMaxs(1, Emitter.FIRST_PART + parts);
    }
    return decoy.load();
  }

  MethodVisitor method(int parts) {
    return writer.visitMethod(ACC_PUBLIC, "apply", Names.apply(parts), null, null);
  }

  void define(String name, int constant) {
    writer.visitField(ACC_STATIC | ACC_FINAL, name, "I", null, constant);
  }

  void push(MethodVisitor method, Object constant, String type) {
    Field field = fieldOf.get(constant);
    if (field == null) {
      field = new Field("k" + fields.size(), type, "L" + type + ";", constant);
      fieldOf.put(constant, field);
      fields.add(field);
    }
    method.visitFieldInsn(GETSTATIC, Names.GENERATED, field.name, field.descriptor);
  }

  public Routine load() {
    writeConstructor();
    Object[] constants = writeConstants();
    try {
      return (Routine)
          MethodHandles.privateLookupIn(Tree.class, MethodHandles.lookup())
              .defineHiddenClassWithClassData(writer.toByteArray(), constants, true)
              .lookupClass()
              .getConstructor()
              .newInstance();
    } catch (ReflectiveOperationException cause) {
      throw new LinkageError("cannot load compiled code", cause);
    }
  }

  private void writeConstructor() {
    MethodVisitor method = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    method.visitVarInsn(ALOAD, 0);
    method.visitMethodInsn(INVOKESPECIAL, Names.ROUTINE, "<init>", "()V", false);
    method.visitInsn(RETURN);
    method.visitMaxs(1, 1);
  }

  /** Writes the fields and their initialiser, and gives the class data that it reads. */
  private Object[] writeConstants() {
    MethodVisitor method = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    method.visitMethodInsn(INVOKESTATIC, HANDLES, "lookup", "()" + A_LOOKUP, false);
    method.visitLdcInsn("_");
    method.visitLdcInsn(Type.getType(Object[].class));
    String classData = "(" + A_LOOKUP + "Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;";
    method.visitMethodInsn(INVOKESTATIC, HANDLES, "classData", classData, false);
    method.visitTypeInsn(CHECKCAST, "[Ljava/lang/Object;");
    Object[] constants = new Object[fields.size()];
    for (int i = 0; i < constants.length; i++) {
      Field field = fields.get(i);
      constants[i] = field.value;
      writer.visitField(ACC_STATIC | ACC_FINAL, field.name, field.descriptor, null, null);
      method.visitInsn(DUP);
      method.visitIntInsn(SIPUSH, i);
      method.visitInsn(AALOAD);
      method.visitTypeInsn(CHECKCAST, field.type);
      method.visitFieldInsn(PUTSTATIC, Names.GENERATED, field.name, field.descriptor);
    }
    method.visitInsn(RETURN);
    method.visitMaxs(3, 0);
    return constants;
  }
}
