using HxOptimize.Problems;

namespace HxOptimize.Selection;

/// <summary>A job that needs an exchanger.</summary>
/// <param name="Name">What results call it.</param>
/// <param name="Problem">Its streams, controls and constraints. It needs no exchanger: catalogue units replace that.</param>
/// <param name="HoursPerYear">How long it runs.</param>
public sealed record SelectionDuty(string Name, Problem Problem, double HoursPerYear = 8760);
