namespace HxOptimize.Recuperators;

/// <summary>One period of a unit's log.</summary>
public sealed class PeriodRating : PointSummary
{
    internal PeriodRating(DateTime start) => Start = start;

    /// <summary>When the period starts, in the log's own clock time.</summary>
    public DateTime Start { get; }

    /// <summary>The heat through the core during the rated rows, in J; null without a flow.</summary>
    public double? RecoveredHeat { get; private set; }

    /// <summary>The exergy destroyed in the core during the rated rows, in J; null without a flow.</summary>
    public double? ExergyDestroyed { get; private set; }

    /// <summary>Counts a point's duty and loss for the time that it stands for.</summary>
    internal void Integrate(PointRating point, double seconds) => Integrate(point.Duty * seconds, point.ExergyLoss * seconds);

    internal void Merge(PeriodRating other)
    {
        Absorb(other);
        Integrate(other.RecoveredHeat, other.ExergyDestroyed);
    }

    private void Integrate(double? heat, double? exergy)
    {
        if (heat is not null)
        {
            (RecoveredHeat, ExergyDestroyed) = ((RecoveredHeat ?? 0) + heat, (ExergyDestroyed ?? 0) + exergy);
        }
    }
}
