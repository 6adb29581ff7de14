namespace HxOptimize.Measures;

/// <summary>The units that text and reports are written in. Numbers in the API and in JSON are always SI.</summary>
public enum UnitSystem
{
    /// <summary>SI with prefixes, and temperatures in °C.</summary>
    SI,

    /// <summary>US customary units.</summary>
    US,
}
