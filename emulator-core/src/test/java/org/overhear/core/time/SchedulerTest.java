package org.overhear.core.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SchedulerTest {
  @Property(tries = 100, seed = "1")
  void eventsRunByTimeAndThenInTheOrderScheduled(
      @ForAll @Size(max = 600) List<@LongRange(max = 50) Long> times) {
    Scheduler scheduler = new Scheduler();
    List<Integer> ran = new ArrayList<>();
    IntStream.range(0, times.size()).forEach(i -> scheduler.at(times.get(i), () -> ran.add(i)));
    scheduler.runThrough(50);

    assertThat(ran)
        .isEqualTo(
            IntStream.range(0, times.size())
                .boxed()
                .sorted(Comparator.comparing(times::get))
                .toList());
  }

  @Test
  void whatEndsAtAnInstantGoesBeforeWhatStartsThen() {
    Scheduler scheduler = new Scheduler();
    List<String> ran = new ArrayList<>();
    scheduler.at(5, () -> ran.add("start"));
    scheduler.atStartOf(5, () -> ran.add("end"));
    scheduler.at(6, () -> ran.add("later"));
    scheduler.runThrough(5);

    assertThat(ran).containsExactly("end", "start");
  }
}
