namespace HxOptimize.Recuperators;

/// <summary>One period of a unit's log. In its energies, a row with no flow counts with the mean flow of the others.</summary>
public sealed class PeriodRating : PointSummary
{
    private Integrals withFlow, perMassFlow;
    private double mass;
    private (DateTime First, DateTime Last) covered = (DateTime.MaxValue, DateTime.MinValue);

    internal PeriodRating(DateTime start) => Start = start;

    /// <summary>When the period starts, in the log's own clock time.</summary>
    public DateTime Start { get; }

    /// <summary>The heat through the core during the rated rows, in J; null without a flow.</summary>
    public double? RecoveredHeat => withFlow.Heat + (MassFlow * perMassFlow.Heat);

    /// <summary>The exergy destroyed in the core during the rated rows, in J; null without a flow.</summary>
    public double? ExergyDestroyed => withFlow.Exergy + (MassFlow * perMassFlow.Exergy);

    private double? MassFlow => withFlow.Seconds > 0 ? mass / withFlow.Seconds : null;

    /// <summary>Extends the time that the rows so far cover to this one. False if they cover it already.</summary>
    internal bool Cover(DateTime time)
    {
        bool isNew = time < covered.First || time > covered.Last;
        covered = (time < covered.First ? time : covered.First, time > covered.Last ? time : covered.Last);
        return isNew;
    }

    /// <summary>Counts a point's duty and loss for the time that it stands for.</summary>
    internal void Integrate(PointRating point, double seconds)
    {
        if (point.Status != PointStatus.Rated)
        {
            return;
        }

        bool hasFlow = !double.IsNaN(point.Core.Flow);
        double amount = hasFlow ? seconds * point.Core.MassFlow : seconds;
        double exergy = point.Rating.EntropyGeneration * point.Point.OutdoorTemperature!.Value;
        (hasFlow ? ref withFlow : ref perMassFlow) += new Integrals(amount * Math.Abs(point.Core.Heat), amount * exergy, seconds);
        mass += hasFlow ? amount : 0;
    }

    internal void Merge(PeriodRating other)
    {
        Absorb(other);
        (withFlow, perMassFlow, mass) = (withFlow + other.withFlow, perMassFlow + other.perMassFlow, mass + other.mass);
    }

    private readonly record struct Integrals(double Heat, double Exergy, double Seconds)
    {
        public static Integrals operator +(Integrals a, Integrals b) =>
            new(a.Heat + b.Heat, a.Exergy + b.Exergy, a.Seconds + b.Seconds);
    }
}
