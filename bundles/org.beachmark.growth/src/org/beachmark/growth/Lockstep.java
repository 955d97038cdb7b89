package org.beachmark.growth;

/**
 * Takes the steps of several cracks side by side. One crack's rates are a long chain in which each
 * operation waits for the last; the processor overlaps the chains of different cracks if each phase
 * is a short loop over all of them. Every crack keeps its own steps, so its result is the same to
 * the last bit as when it grows alone.
 */
final class Lockstep {
  private Lockstep() {}

  /** Runs all integrators, which share a scheme, to their ends. */
  static void run(Scheme scheme, Integrator... all) {
    Integrator[] lanes = all.clone();
    int count = 0;
    for (Integrator lane : all) {
      if (lane.start()) {
        lanes[count++] = lane;
      }
    }
    evaluate(lanes, count, 0);
    for (int i = 0; i < count; i++) {
      lanes[i].begin();
    }
    while (count > 0) {
      int going = 0;
      for (int i = 0; i < count; i++) {
        if (lanes[i].plan()) {
          lanes[going++] = lanes[i];
        }
      }
      count = going;
      for (int stage = 1; stage <= scheme.stages().length; stage++) {
        aim(lanes, count, scheme.stages()[stage - 1]);
        evaluate(lanes, count, stage);
      }
      for (int i = 0; i < count; i++) {
        lanes[i].conclude();
      }
    }
  }

  private static void aim(Integrator[] lanes, int count, double[] weights) {
    for (int i = 0; i < count; i++) {
      lanes[i].aim(weights);
    }
  }

  private static void evaluate(Integrator[] lanes, int count, int stage) {
    intensities(lanes, count);
    rates(lanes, count);
    for (int i = 0; i < count; i++) {
      lanes[i].keep(stage);
    }
  }

  private static void intensities(Integrator[] lanes, int count) {
    for (int i = 0; i < count; i++) {
      lanes[i].findIntensity();
    }
  }

  private static void rates(Integrator[] lanes, int count) {
    for (int i = 0; i < count; i++) {
      lanes[i].findRates();
    }
  }
}
