package org.espalier.vm.eval;

import org.espalier.vm.hook.StepHook;

/** Watches a run reduction by reduction; see {@link Run#observedBy}. */
public interface Observer extends StepHook {}
