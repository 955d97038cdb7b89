<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.api.assessments">
    <model id="expression" class="org.beachmark.analyses.ExpressionLimit"/>
  </extension>
  <extension point="org.beachmark.api.analyses">
    <model id="deterministic" class="org.beachmark.analyses.Deterministic"/>
    <model id="reliability" class="org.beachmark.analyses.Reliability"/>
    <model id="partial-factors" class="org.beachmark.analyses.PartialFactors"/>
    <model id="sensitivity" class="org.beachmark.analyses.Sensitivity"/>
    <model id="sn-prediction" class="org.beachmark.analyses.SnPrediction"/>
    <model id="series-system" class="org.beachmark.analyses.SeriesSystem"/>
    <model id="fracture-bounds" class="org.beachmark.analyses.FractureBounds"/>
    <model id="sweep" class="org.beachmark.analyses.Sweep"/>
    <model id="inspection-plan" class="org.beachmark.analyses.InspectionPlan"/>
    <model id="inspection-interval" class="org.beachmark.analyses.InspectionInterval"/>
  </extension>
  <extension point="org.beachmark.api.detectionCurves">
    <model id="log-logistic" class="org.beachmark.analyses.LogLogisticDetection"/>
    <model id="exponential" class="org.beachmark.analyses.ExponentialDetection"/>
    <model id="pod-table" class="org.beachmark.analyses.TabulatedDetection"/>
  </extension>
</plugin>
