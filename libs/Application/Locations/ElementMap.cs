namespace FleetCorrosion.Application;

/// <summary>The elements that a location may mean.</summary>
/// <param name="Element">The one that it does mean, if that is certain.</param>
/// <param name="Candidates">Every element that it touches or may touch.</param>
internal sealed record LocationMatch(string? Element, IReadOnlyList<string> Candidates);

/// <summary>
/// Finds the element that a finding lies on. The wrong element would lend its thickness and stress to the verdict,
/// so a match needs one element that holds the whole finding, and no other that fits as well. What was not understood of a
/// location may lie on another element, so then there is no match.
/// </summary>
internal sealed class ElementMap
{
    private readonly HashSet<double> stretchedAt;
    private readonly List<(string Id, Place Place, string? Ata)> elements;

    public ElementMap(IEnumerable<(string Id, string? Location, string? Ata)> declared)
    {
        var parsed = declared.Select(element => (element.Id, Place: PlaceText.Parse(element.Location ?? ""), element.Ata))
            .ToList();
        stretchedAt =
        [
            .. parsed.SelectMany(element => element.Place.Extents)
                .Where(extent => extent.Axis == Axis.Station)
                .SelectMany(extent => new[] { extent.From, extent.To })
                .Where(end => end.Letter > 0)
                .Select(end => end.Number),
        ];
        elements = parsed.FindAll(element => element.Place.Axes.Count > 0)
            .ConvertAll(element => element with { Place = Resolved(element.Place) });
    }

    /// <param name="location">As the inspector wrote it.</param>
    /// <param name="ata">The finding's ATA or JASC code. An element of another chapter is never meant.</param>
    public LocationMatch Match(string location, string? ata = null)
    {
        var written = PlaceText.Parse(location);
        var place = Resolved(written);
        var touched = elements.FindAll(element => element.Place.MayMeet(place) && SameChapter(element.Ata, ata));
        var holders = touched.FindAll(element => element.Place.Contains(place));

        // A skin panel at the stated station and stringer fits better than a seat track that shares the station alone.
        var isCertain = !written.IsReadInPart && holders is [var holder] && touched.TrueForAll(other =>
            other.Id == holder.Id
            || (!other.Place.Axes.IsSubsetOf(place.Axes)
                && holder.Place.Axes.IsProperSupersetOf(other.Place.Axes.Intersect(place.Axes))));
        return new LocationMatch(isCertain ? holders[0].Id : null, touched.ConvertAll(element => element.Id));
    }

    /// <summary>Whether a location leaves out some of an element. Words that give no coordinates leave out nothing.</summary>
    public bool IsPartOf(string element, string location)
    {
        var place = Resolved(PlaceText.Parse(location));
        if (elements.Find(known => known.Id == element).Place is not { } whole)
        {
            return false;
        }

        var onSharedAxes = new Place([.. place.Extents.Where(extent => whole.Axes.Contains(extent.Axis))]);
        return !onSharedAxes.Contains(whole);
    }

    private static bool SameChapter(string? one, string? other) =>
        (Chapter(one), Chapter(other)) is not ({ Length: 2 } first, { Length: 2 } second) || first == second;

    private static string Chapter(string? code) => string.Concat((code ?? "").Where(char.IsAsciiDigit).Take(2));

    private Place Resolved(Place place) => new([.. place.Extents.Select(Resolved)]);

    private Extent Resolved(Extent extent) =>
        extent with { From = Resolved(extent.From, extent.Axis), To = Resolved(extent.To, extent.Axis) };

    // STA 727+10 is STA 737, unless 727A follows 727. Frames and stringers are counted, so an offset only means "just past".
    private Coordinate Resolved(Coordinate point, Axis axis) =>
        point.Letter > 0 || axis is Axis.Frame or Axis.Stringer or Axis.Rib
            || (axis == Axis.Station && stretchedAt.Contains(point.Number))
            ? point
            : new Coordinate(point.Number + point.Offset);
}
