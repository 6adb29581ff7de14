namespace HxOptimize.Recuperators;

/// <summary>
/// Which of the bounds that counterflow has in closed form to search for in other arrangements, from cheap to dear.
/// </summary>
internal enum BoundSearch
{
    None,
    Structure,
    StructureAndWall,
}
