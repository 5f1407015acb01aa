namespace FleetCorrosion.Documents;

/// <summary>A location's stations, stringers and lines, in the FAA's columns for them.</summary>
internal static class SdrPlace
{
    // The form has no columns for frames or wing butt lines, so those go in the nearest ones with their prefix.
    private static readonly (Axis Axis, string From, string To, string Prefix)[] Columns =
    [
        (Axis.Station, "FuselageStationFrom", "FuselageStationTo", ""),
        (Axis.Frame, "FuselageStationFrom", "FuselageStationTo", "FR "),
        (Axis.Stringer, "StringerFrom", "StringerTo", ""),
        (Axis.WingStation, "WingStationFrom", "WingStationTo", ""),
        (Axis.ButtLine, "ButtLineFrom", "ButtlineTo", ""),
        (Axis.WingButtLine, "ButtLineFrom", "ButtlineTo", "WBL "),
        (Axis.WaterLine, "WaterLineFrom", "WaterLineTo", ""),
    ];

    /// <summary>An axis is filled in only where one range says it all. The location's own words say the rest.</summary>
    public static Dictionary<string, string?> Cells(string location)
    {
        var extents = PlaceText.Parse(location).Extents.ToLookup(extent => extent.Axis);
        Dictionary<string, string?> cells = [];
        foreach (var (axis, from, to, prefix) in Columns)
        {
            if (extents[axis].ToList() is [{ IsVague: false } extent] && cells.TryAdd(from, prefix + Written(extent.From)))
            {
                var side = extent.Sides switch { Sides.Left => "L", Sides.Right => "R", _ => null };
                cells[$"{from}Side"] = side;
                (cells[to], cells[$"{to}Side"]) = extent.To == extent.From ? (null, null) : (prefix + Written(extent.To), side);
            }
        }

        return cells;
    }

    private static string Written(Coordinate point) =>
        $"{point.Number:0.####}"
        + (point.Letter > 0 ? $"{(char)('A' + point.Letter - 1)}" : "")
        + (point.Offset > 0 ? $"+{point.Offset:0.####}" : "");
}
