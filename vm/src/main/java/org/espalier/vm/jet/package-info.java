/**
 * What a jet is: Java that stands in for one exact piece of virtual code. Here are the kinds of jet
 * that the evaluator and compiled code tell apart. The jets lie in the packages below, by subject.
 */
package org.espalier.vm.jet;
