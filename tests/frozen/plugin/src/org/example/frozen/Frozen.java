package org.example.frozen;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.api.Accuracy;
import org.beachmark.api.Component;
import org.beachmark.api.Kind;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.assess.Analysis;
import org.beachmark.api.assess.Execution;
import org.beachmark.api.assess.LifeAssessment;
import org.beachmark.api.assess.Subject;
import org.beachmark.api.assess.Trial;
import org.beachmark.api.assess.Values;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.CrackState;
import org.beachmark.api.crack.FailureCriterion;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.GrowthLaw;
import org.beachmark.api.crack.TipCycle;
import org.beachmark.api.crack.TipField;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.load.CycleDistribution;
import org.beachmark.api.load.SnCurve;
import org.beachmark.api.load.Spectrum;
import org.beachmark.api.reliability.Distribution;
import org.beachmark.api.result.Axis;
import org.beachmark.api.result.Chart;
import org.beachmark.api.result.Field;
import org.beachmark.api.result.Result;

/** A plugin written against API 1.0. It must compile and run in every release: never edit it. */
public final class Frozen {
  private Frozen() {}

  /** A kind of the plugin's own. */
  @Kind(label = "exponent")
  public interface Exponent extends Component {
    double value();
  }

  @Model(label = "Cubic")
  public record Cubic() implements Exponent {
    @Override
    public double value() {
      return 3;
    }
  }

  @Model(label = "Law")
  public record Law(
      @Param(doc = "Coefficient") double c,
      @Param(doc = "Exponent") Exponent m,
      @Param(doc = "Rate to return instead") OptionalDouble fault)
      implements GrowthLaw {
    @Override
    public double rate(TipCycle cycle) {
      return fault.orElse(c * Math.pow(cycle.deltaK(), m.value()));
    }
  }

  @Model(label = "Spectrum")
  public record Decay(@Param(doc = "Mean range", unit = "MPa", above = 0) double mean)
      implements Spectrum {
    @Override
    public CycleDistribution distribution() {
      return range -> Math.exp(-range / mean);
    }
  }

  @Model(label = "Curve")
  public record Curve() implements SnCurve {
    @Override
    public double endurance(double stressRange) {
      return 1e12 / Math.pow(stressRange, 3);
    }
  }

  @Model(label = "Geometry")
  public record Griffith(@Param(doc = "Size", unit = "mm", orElse = "1") double size)
      implements Geometry {
    @Override
    public Crack initialCrack() {
      return new Crack(size, 0);
    }

    @Override
    public TipField intensity(double membrane, double bending) {
      return crack -> new Tips(membrane * Math.sqrt(Math.PI * crack.depth()), 0);
    }
  }

  @Model(label = "Criterion")
  public record AtFour() implements FailureCriterion {
    @Override
    public double margin(CrackState state) {
      return 4 - state.crack().depth();
    }
  }

  @Model(label = "Distribution")
  public record AboutOne() implements Distribution {
    @Override
    public double fromStandardNormal(double u) {
      return Math.exp(0.1 * u);
    }
  }

  @Model(label = "Analysis")
  public record Median(@Param(doc = "The assessment") Subject<LifeAssessment> of)
      implements Analysis {
    @Override
    public void run(Execution execution, Result.Builder result) {
      double life = of.at(Values.MEDIAN).life(Trial.of(Accuracy.FINE, result));
      result.headline("median life " + Math.round(life)).value("life", "Life", "cycles", life);
      result.table("lives", "Lives", List.of(new Field("life", "Life")), List.of(List.of(life)));
      result.chart(Chart.of("Line", Axis.linear("x", ""), Axis.log("y", ""), 1, 2, x -> x));
    }
  }
}
