using System.Text.RegularExpressions;

namespace FleetCorrosion.Application;

/// <summary>A place on the unrolled fuselage or on the wing.</summary>
/// <param name="Along">The axis that it is given on. None converts to another, so each has a drawing of its own.</param>
/// <param name="At">Where on that axis.</param>
/// <param name="Side">Both stands for the centre line, or on the fuselage for a side that is not known.</param>
/// <param name="Stringer">On the fuselage, from <see cref="Crown"/> to <see cref="Keel"/>. Null if it is not known.</param>
/// <param name="IsApproximate">Whether it is the middle of a range, or owes anything to its element's location.</param>
internal sealed record MapPoint(Axis Along, double At, Sides Side, double? Stringer, bool IsApproximate)
{
    public const double Crown = 0;
    public const double Keel = double.PositiveInfinity;

    public bool IsOnWing => MapPlacing.WingAxes.Contains(Along);
}

/// <summary>Where a site is drawn, or else why it cannot be.</summary>
internal sealed record MapPlace(MapPoint? Point, string? WhyNot = null);

/// <summary>Places a site by its finding's location, and by its element's for whatever that leaves out.</summary>
internal static partial class MapPlacing
{
    public static readonly Axis[] WingAxes = [Axis.WingStation, Axis.WingButtLine, Axis.Rib];

    private static readonly Axis[] FuselageAxes = [Axis.Station, Axis.Frame];

    private enum Structure
    {
        NotStated,
        Fuselage,
        Wing,
        Other,
    }

    /// <param name="location">As the inspector wrote it.</param>
    /// <param name="element">Null for a finding that matches no element.</param>
    public static MapPlace Of(string? location, ElementDefinition? element)
    {
        // A fin has ribs and a nacelle has frames, and neither may be drawn as the wing's or the fuselage's.
        var structure = StructureOf(location, element);
        if (structure == Structure.Other)
        {
            return new(null, "It is not on the fuselage or the wing");
        }

        var (own, elements) = (Extents(location, structure), Extents(element?.Location, structure));
        Axis[] axes = structure switch
        {
            Structure.Fuselage => FuselageAxes,
            Structure.Wing => WingAxes,
            _ => [.. WingAxes, .. FuselageAxes],
        };
        var ownAlong = FirstOn(axes, own);
        if ((ownAlong is [] ? FirstOn(axes, elements) : ownAlong) is not [_, ..] along)
        {
            return new(null, location is null && element?.Location is null
                ? "No location is stated"
                : structure == Structure.Wing ? "Its location names no wing station or rib" : "Its location names no station");
        }

        var from = along.Min(extent => Value(extent.From, extent.Axis));
        var to = along.Max(extent => Value(extent.To, extent.Axis));
        var side = own is [] ? PlaceText.SideIn(location ?? "") : OneSide(own);
        var point = new MapPoint(along[0].Axis, (from + to) / 2, Sides.Both, null, IsApproximate: ownAlong is [] || from != to);
        return point.IsOnWing
            ? OnWing(point, along, side, OneSide(elements) ?? SideOfZone(element?.Zone))
            : new(OnFuselage(point, own, elements, side));
    }

    private static MapPlace OnWing(MapPoint point, List<Extent> along, Sides? side, Sides? elementsSide)
    {
        var crossesCentre = along is [{ Sides: not Sides.Both } one, { Sides: not Sides.Both } other]
            && one.Sides != other.Sides && one.From.Number == 0;
        return side is { } stated ? new(point with { Side = stated })
            : crossesCentre || point.At == 0 ? new(point with { At = 0 })
            : elementsSide is { } borrowed ? new(point with { Side = borrowed, IsApproximate = true })
            : new(null, "Its location does not say which wing");
    }

    private static MapPoint OnFuselage(MapPoint point, List<Extent> own, List<Extent> elements, Sides? side)
    {
        var ownStringers = FirstOn([Axis.Stringer], own);
        var stringers = (ownStringers is [] ? FirstOn([Axis.Stringer], elements) : ownStringers)
            .FindAll(extent => !extent.IsVague && extent.Sides.HasFlag(side ?? extent.Sides));
        if (stringers is [])
        {
            return point;
        }

        var (from, to) = (stringers.Min(extent => extent.From.Number), stringers.Max(extent => extent.To.Number));
        if ((side ?? OneSide(stringers) ?? OneSide(elements)) is { } known)
        {
            var isExact = ownStringers is not [] && side is not null && from == to;
            var middle = to == MapPoint.Keel ? from : (from + to) / 2;
            return point with { Side = known, Stringer = middle, IsApproximate = point.IsApproximate || !isExact };
        }

        return to == MapPoint.Keel ? point with { Stringer = MapPoint.Keel, IsApproximate = true }
            : from == MapPoint.Crown ? point with { Stringer = MapPoint.Crown, IsApproximate = true }
            : point;
    }

    // Words say most, then the ATA chapter, then the zone: a centre wing lies in the fuselage's zones.
    private static Structure StructureOf(string? location, ElementDefinition? element)
    {
        var words = $"{location} {element?.Location}";
        var chapter = string.Concat((element?.Ata ?? "").Where(char.IsAsciiDigit).Take(2));
        return OtherStructure().IsMatch(words) ? Structure.Other : (chapter, MajorZone(element?.Zone)) switch
        {
            ("52" or "53" or "56", _) => Structure.Fuselage,
            ("57", _) => Structure.Wing,
            ("54" or "55", _) or (_, '3' or '4') => Structure.Other,
            (_, '5' or '6') => Structure.Wing,
            _ => element is null && WingWord().IsMatch(words) ? Structure.Wing : Structure.NotStated,
        };
    }

    // A centre wing is measured in the body's butt lines, which the wing's own continue.
    private static List<Extent> Extents(string? location, Structure structure) =>
    [
        .. PlaceText.Parse(location ?? "").Extents.Select(extent =>
            structure == Structure.Wing && extent.Axis == Axis.ButtLine ? extent with { Axis = Axis.WingButtLine } : extent),
    ];

    private static List<Extent> FirstOn(Axis[] axes, List<Extent> extents) =>
        axes.Select(axis => extents.FindAll(extent => extent.Axis == axis)).FirstOrDefault(found => found.Count > 0, []);

    // Frames and ribs are counted, so an offset from one is in other units.
    private static double Value(Coordinate point, Axis axis) =>
        point.Number + (axis is Axis.Frame or Axis.Rib ? 0 : point.Offset);

    private static Sides? OneSide(List<Extent> extents) =>
        extents.Select(extent => extent.Sides).Except([Sides.Both]).ToList() is [var only] ? only : null;

    private static Sides? SideOfZone(string? zone) => MajorZone(zone) switch
    {
        '5' => Sides.Left,
        '6' => Sides.Right,
        _ => null,
    };

    private static char? MajorZone(string? zone) =>
        zone?.Trim() is [var major, _, _] digits && digits.All(char.IsAsciiDigit) ? major : null;

    [GeneratedRegex(
        @"\b(stab(ili[sz]er)?|fin|rudder|elevator|nacelle|pylon|flap|slat|aileron|spoiler|киль|киля|стабилизатор\w*|гондол\w*)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex OtherStructure();

    [GeneratedRegex(@"\b(wing|крыл\w+)\b", RegexOptions.IgnoreCase)]
    private static partial Regex WingWord();
}
