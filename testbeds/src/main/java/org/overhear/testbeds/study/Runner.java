package org.overhear.testbeds.study;

import java.io.IOException;
import java.util.List;

/** Somewhere to run a sweep's jobs. */
interface Runner {
  /** Returns once each job has left its result in the sweep's folder, or has failed. */
  void run(Sweep sweep, List<Job> jobs) throws IOException, InterruptedException;
}
