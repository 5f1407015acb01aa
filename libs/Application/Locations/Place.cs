namespace FleetCorrosion.Application;

/// <summary>
/// The directions in which a place on an airframe is given. Each has its own scale, and none converts to another.
/// </summary>
internal enum Axis
{
    Station,
    Frame,
    WaterLine,
    Stringer,
    ButtLine,
    WingStation,
    WingButtLine,
    Rib,
}

[Flags]
internal enum Sides
{
    Left = 1,
    Right = 2,
    Both = Left | Right,
}

/// <summary>A point along an axis, such as 727, 500D or 727+10.</summary>
/// <param name="Number">The station, frame or line.</param>
/// <param name="Letter">For one inserted after it in a stretched fuselage: 1 for A, 2 for B, and so on.</param>
/// <param name="Offset">The distance beyond that.</param>
internal readonly record struct Coordinate(double Number, int Letter = 0, double Offset = 0) : IComparable<Coordinate>
{
    public int CompareTo(Coordinate other) => (Number, Letter, Offset).CompareTo((other.Number, other.Letter, other.Offset));
}

/// <summary>A stretch of one axis, ends included, on one side of the aircraft or both.</summary>
/// <param name="Axis">The axis.</param>
/// <param name="From">The lower end.</param>
/// <param name="To">The upper end.</param>
/// <param name="Sides">Both, if none is stated.</param>
/// <param name="IsVague">Whether it is only known to lie somewhere within these ends.</param>
internal sealed record Extent(Axis Axis, Coordinate From, Coordinate To, Sides Sides, bool IsVague = false)
{
    public bool Overlaps(Extent other) =>
        Axis == other.Axis && (Sides & other.Sides) != 0 && From.CompareTo(other.To) <= 0 && other.From.CompareTo(To) <= 0;

    public bool Covers(Extent other, Sides side) =>
        Axis == other.Axis && !IsVague && Sides.HasFlag(side) && From.CompareTo(other.From) <= 0 && other.To.CompareTo(To) <= 0;
}

/// <summary>Where a finding or an element lies: one or more extents on each axis that its text names.</summary>
internal sealed record Place(IReadOnlyList<Extent> Extents)
{
    /// <summary>Whether its text seems to name more than these extents.</summary>
    public bool IsReadInPart { get; init; }

    public IReadOnlySet<Axis> Axes { get; } = Extents.Select(extent => extent.Axis).ToHashSet();

    /// <summary>Whether the two share an axis, and meet on every axis that they share.</summary>
    public bool MayMeet(Place other) =>
        Axes.Overlaps(other.Axes)
        && Axes.Intersect(other.Axes).All(axis => Extents.Any(mine => mine.Axis == axis && other.Extents.Any(mine.Overlaps)));

    /// <summary>Whether the other is given on every axis that this one is, and lies wholly inside on each.</summary>
    public bool Contains(Place other) =>
        Axes.IsSubsetOf(other.Axes)
        && other.Extents.Where(inner => Axes.Contains(inner.Axis)).All(inner =>
            new[] { Sides.Left, Sides.Right }.All(
                side => !inner.Sides.HasFlag(side) || Extents.Any(outer => outer.Covers(inner, side))));
}
