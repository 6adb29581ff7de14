namespace HxOptimize.Selection;

/// <summary>What a selection makes least.</summary>
public enum SelectionObjective
{
    /// <summary>The exergy that all duties lose in a year, in J. Of equal choices the cheapest is taken.</summary>
    AnnualExergyLoss,

    /// <summary>The price of all units. Of equal choices the one that loses least is taken.</summary>
    Price,

    /// <summary>
    /// The price as an annuity, plus what the exergy lost in a year is worth. Of equal choices the cheapest is taken.
    /// </summary>
    AnnualCost,
}
