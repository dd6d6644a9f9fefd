package org.modetune.host.calculix;

import java.util.BitSet;

/**
 * The elements whose modulus or spring stiffness is a parameter.
 *
 * @param elset the set's name, as the job gives it
 * @param nominal the value in the deck
 */
record Region(String name, String elset, BitSet elements, double nominal) {}
