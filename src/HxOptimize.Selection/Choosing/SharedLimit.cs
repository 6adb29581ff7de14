using HxOptimize.Measures;

namespace HxOptimize.Selection;

/// <summary>A limit on a sum over all duties.</summary>
/// <param name="Name">What messages call the limit.</param>
/// <param name="Most">The limit.</param>
/// <param name="Use">What a candidate adds to the sum.</param>
/// <param name="Total">The sum for a purchase.</param>
/// <param name="Show">An amount, for a message.</param>
internal sealed record SharedLimit(
    string Name, double Most, Func<Candidate, double> Use, Func<Purchase, double> Total, Func<double, object> Show)
{
    public const string Budget = "budget";

    public static SharedLimit[] Of(SelectionProblem selection)
    {
        SharedLimit?[] limits =
        [
            selection.MaxPrice is not { } price ? null
                : new(Budget, price, unit => unit.Price, all => all.Price, amount => Money.Show(amount, selection.Currency)),
            selection.MaxArea is not { } area ? null
                : new("area limit", area, unit => unit.Area!.Value, all => all.Area!.Value, amount => Dimension.Area.Of(amount)),
            selection.MaxAnnualExergyLoss is not { } loss ? null
                : new("exergy loss limit", loss, unit => unit.Loss, all => all.AnnualExergyLoss,
                    amount => Dimension.Energy.Of(amount)),
        ];
        return [.. limits.OfType<SharedLimit>()];
    }
}
