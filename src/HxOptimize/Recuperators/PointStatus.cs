namespace HxOptimize.Recuperators;

/// <summary>Whether a point was rated, or the first reason, in this order, why it was left out.</summary>
public enum PointStatus
{
    /// <summary>The point was rated.</summary>
    Rated,

    /// <summary>A reading is blank or is not a number.</summary>
    Missing,

    /// <summary>A reading is outside what the quantity can be.</summary>
    Impossible,

    /// <summary>A temperature in a log is stuck at one value.</summary>
    DeadSensor,

    /// <summary>No air moves.</summary>
    FansOff,

    /// <summary>The outdoor and extract air are so close in temperature that sensor errors would decide the result.</summary>
    InletsTooClose,

    /// <summary>The air goes round the core.</summary>
    Bypass,

    /// <summary>Heat would have to flow from cold to warm.</summary>
    SecondLaw,

    /// <summary>Counterflow could give these temperatures, but the stated arrangement cannot.</summary>
    BeyondArrangement,
}
