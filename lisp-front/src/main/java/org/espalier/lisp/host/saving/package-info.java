/** Saves a job that has stopped, and resumes it; see docs/saved-jobs.md. */
package org.espalier.lisp.host.saving;
