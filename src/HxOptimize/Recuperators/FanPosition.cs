namespace HxOptimize.Recuperators;

/// <summary>Where a unit's two fans sit, which decides the sensors that read their heat.</summary>
public enum FanPosition
{
    /// <summary>Each fan follows the core: in the supply and the exhaust air.</summary>
    AfterCore,

    /// <summary>Each fan precedes the core: in the outdoor and the extract air.</summary>
    BeforeCore,

    /// <summary>In the supply and the extract air.</summary>
    RoomSide,

    /// <summary>In the outdoor and the exhaust air.</summary>
    OutdoorSide,
}
