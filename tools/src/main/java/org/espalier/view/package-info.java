/** Trees as people read them: whole, as silly or a drawing, or in brief. */
package org.espalier.view;
