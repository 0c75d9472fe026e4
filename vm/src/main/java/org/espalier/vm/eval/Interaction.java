package org.espalier.vm.eval;

import org.espalier.vm.hook.InteractHook;

/** Starts the processes of a run; see {@link Run#interactingBy}. */
public interface Interaction extends InteractHook {}
