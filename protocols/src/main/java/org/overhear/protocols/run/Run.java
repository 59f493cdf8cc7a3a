package org.overhear.protocols.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import org.overhear.core.metrics.Measurements;
import org.overhear.core.observe.Observer;
import org.overhear.core.run.Emulation;
import org.overhear.protocols.score.Scorer;
import org.overhear.protocols.score.Truth;

/** An experiment under way, on the thread that made it. */
public final class Run implements AutoCloseable {
  private final Experiment experiment;
  private final Deployment deployment;
  private final Accusations accusations;
  private final List<Scorer.Score> scores = new ArrayList<>();
  private final Emulation emulation;

  /** Throws {@code Unworkable} if the experiment's parts do not go together. */
  public Run(Experiment experiment, List<? extends Observer> observers) {
    this.experiment = experiment;
    deployment = new Deployment(experiment);
    Set<Integer> malicious = new TreeSet<>();
    experiment.attackers().forEach(attacker -> malicious.add(attacker.node()));
    Truth truth =
        new Truth(
            experiment.network(),
            malicious,
            experiment.trustedRouters(),
            deployment.defenceOptions);
    accusations = new Accusations(truth, deployment.inventors);
    for (Scorer scorer : ServiceLoader.load(Scorer.class, Run.class.getClassLoader())) {
      if (scorer.protocol().equals(experiment.protocol().name())) {
        scores.add(scorer.begin(truth));
      }
    }
    List<Observer> watching = new ArrayList<>(observers);
    watching.add(accusations);
    watching.addAll(scores);
    emulation =
        new Emulation(
            experiment.network(), deployment, experiment.protocol().component()::typeOf, watching);
  }

  /** Runs an experiment from start to end. */
  public static Findings complete(Experiment experiment, Observer... observers) {
    try (Run run = new Run(experiment, List.of(observers))) {
      run.emulation.advanceTo(experiment.network().duration());
      return run.findings();
    }
  }

  /** The network, to advance and to inspect. */
  public Emulation emulation() {
    return emulation;
  }

  /** What the run has found so far. */
  public Findings findings() {
    List<String> names = experiment.network().names();
    Measurements measured = emulation.measurements();
    List<Findings.Conduct> adversaries = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int index = 0; index < experiment.attackers().size(); index++) {
      Experiment.Attacker attacker = experiment.attackers().get(index);
      Findings.Conduct conduct =
          new Findings.Conduct(
              names.get(attacker.node()), attacker.attack().name(), deployment.actions[index]);
      adversaries.add(conduct);
      if (conduct.actions() == 0) {
        warnings.add(idleWarning(conduct, attacker.start()));
      }
    }
    Map<String, Object> figures = new LinkedHashMap<>();
    for (Scorer.Score score : scores) {
      figures.putAll(score.figures(measured));
      warnings.addAll(score.warnings());
    }
    return new Findings(
        emulation.linksAtStart(),
        measured,
        adversaries,
        accusations.detection(),
        deployment.authority.usage(),
        experiment.trustedRouters().stream().map(names::get).toList(),
        figures,
        warnings);
  }

  private String idleWarning(Findings.Conduct attacker, long start) {
    String advice =
        start >= experiment.network().duration()
            ? "It starts when the run is over; give it an earlier start."
            : "Nothing that it attacks came its way; place it nearer the traffic.";
    return "attacker " + attacker.node() + " (" + attacker.attack() + ") never acted. " + advice;
  }

  @Override
  public void close() {
    emulation.close();
  }
}
