namespace HxOptimize.Recuperators;

/// <summary>The span of time by which a log is summed up.</summary>
public enum SummaryPeriod
{
    /// <summary>Days for a log of up to a month, weeks for up to half a year, and months beyond that.</summary>
    Automatic,

    /// <summary>Clock hours.</summary>
    Hour,

    /// <summary>Calendar days.</summary>
    Day,

    /// <summary>Weeks from Monday.</summary>
    Week,

    /// <summary>Calendar months.</summary>
    Month,

    /// <summary>Calendar years.</summary>
    Year,
}
