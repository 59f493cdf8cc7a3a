package org.overhear.testbeds.study;

/**
 * One run of a sweep.
 *
 * @param id names its files, and stays the same when the sweep gains seeds or values
 */
record Job(String id, Combination combination, long seed) {}
