package org.overhear.wire.rip;

import org.overhear.wire.Address;

/**
 * One router in the sender's tree of routes. The root is its own next hop and antecedent.
 *
 * <pre>
 * byte 0             4          8            12           13         16
 *      | destination | next hop | antecedent | hop length | path sum |
 * </pre>
 *
 * @param antecedent the router before the destination on the way to it
 * @param pathSum the hop length plus the path sums of the destination's children
 */
public record TreeEntry(
    Address destination, Address nextHop, Address antecedent, int hopLength, int pathSum) {}
