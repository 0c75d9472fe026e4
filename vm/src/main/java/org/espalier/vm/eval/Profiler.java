package org.espalier.vm.eval;

import org.espalier.vm.hook.ProfileHook;

/** Hears of a run's {@code profile} annotations; see {@link Run#profiledBy}. */
public interface Profiler extends ProfileHook {}
