<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- The layout of Java is Spotless's job, so its rules here are about structure. Lisp has no formatter. -->
<module name="Checker">
  <module name="FileLength">
    <property name="fileExtensions" value="java"/>
    <property name="max" value="500"/>
  </module>
  <module name="LineLength">
    <property name="fileExtensions" value="k, lisp, l"/>
    <property name="max" value="120"/>
  </module>
  <module name="FileTabCharacter">
    <property name="fileExtensions" value="k, lisp, l"/>
    <property name="eachLine" value="true"/>
  </module>
  <module name="RegexpSingleline">
    <property name="fileExtensions" value="k, lisp, l"/>
    <property name="format" value="\s$"/>
    <property name="message" value="Line has trailing blanks."/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="ConstantName"/>
    <module name="EmptyCatchBlock"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="HideUtilityClassConstructor"/>
    <module name="MemberName"/>
    <module name="MethodLength">
      <property name="max" value="90"/>
    </module>
    <module name="MethodName"/>
    <module name="ModifierOrder"/>
    <module name="NeedBraces"/>
    <module name="OneTopLevelClass"/>
    <module name="PackageName"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="StringLiteralEquality"/>
    <module name="TypeName"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
  </module>
</module>
