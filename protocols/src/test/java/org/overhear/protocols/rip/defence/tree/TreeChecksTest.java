package org.overhear.protocols.rip.defence.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.overhear.core.spec.Addresses;
import org.overhear.protocols.rip.api.RouteTrees;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.TreeEntry;

class TreeChecksTest {
  private static Address router(char name) {
    return Addresses.of(name - 'A');
  }

  private static TreeEntry entry(char destination, char antecedent, int hopLength, int pathSum) {
    return new TreeEntry(router(destination), Address.ANY, router(antecedent), hopLength, pathSum);
  }

  /** A→{B, C}, B→{D, E}, D→F. */
  private static final List<TreeEntry> TREE =
      List.of(
          entry('A', 'A', 0, 9),
          entry('B', 'A', 1, 8),
          entry('C', 'A', 1, 1),
          entry('D', 'B', 2, 5),
          entry('E', 'B', 2, 2),
          entry('F', 'D', 3, 3));

  private static Update with(int index, TreeEntry changed) {
    List<TreeEntry> entries = new ArrayList<>(TREE);
    entries.set(index, changed);
    return new Update(router('A'), 1, Bytes.EMPTY, entries);
  }

  @Test
  void pathSumsFollowFromTheAntecedents() {
    List<TreeEntry> bare =
        TREE.stream()
            .map(entry -> new TreeEntry(entry.destination(), Address.ANY, entry.antecedent(), 0, 0))
            .toList();
    assertThat(RouteTrees.rebuilt(router('A'), bare)).contains(TREE);
    assertThat(TreeChecks.pathSums(with(0, TREE.get(0)))).isEmpty();
  }

  @Test
  void onlyPathSumsShowAMovedLeaf() {
    Update lie = with(5, entry('F', 'C', 2, 2));
    assertThat(TreeChecks.consistency(lie)).isEmpty();
    assertThat(TreeChecks.pathSums(lie)).contains("the net path sum of 10.0.0.1 is -1");
  }

  @Test
  void hopLengthsShowAMovedBranch() {
    assertThat(TreeChecks.consistency(with(3, entry('D', 'A', 1, 4))))
        .contains("10.0.0.6 is 2 hops from the root, not 3");
  }

  @Test
  void aCycleAStrangerARepeatOrAnotherRootIsNoTree() {
    assertThat(
            List.of(
                with(1, entry('B', 'F', 1, 8)), with(5, entry('F', 'Z', 3, 3)),
                with(5, entry('E', 'D', 3, 3)), with(0, entry('A', 'B', 0, 9))))
        .allMatch(lie -> TreeChecks.consistency(lie).orElseThrow().contains("not form a tree"));
  }
}
