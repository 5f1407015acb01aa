namespace FleetCorrosion.Documents;

/// <summary>Any fact's fields in words, and what differs between two versions of it.</summary>
/// <param name="units">The reader's.</param>
/// <param name="nameOf">What people call an element.</param>
internal sealed class RecordWording(DisplayUnits units, Func<string, string> nameOf)
{
    private static readonly string[] NamingFields = ["element", "site"];

    /// <summary>"Inspection report R-17". Where the product made the id up, the date stands in for it.</summary>
    public static string Title(Fact fact) => FactKind.Of(fact) is { Resend.IdField: not null } kind
        ? $"{kind.Noun} {fact.Key.Id}"
        : $"{FactKind.Of(fact).Noun} of {Show.Date(FactText.Of(fact).Date)}";

    /// <summary>Null if the field is empty.</summary>
    public string? Value(RecordField field, object owner) => Value(field, owner, units.Length);

    /// <summary>An item of a list, in one line.</summary>
    public string Line(object item) => item switch
    {
        Finding found => Plain.Joined(
            ": ", found.Element is { } id ? nameOf(id) : null, units.Say(FindingText.Of(found), UsersWords.In(found))),
        ApprovedSite site => Plain.Joined(
            ", ",
            $"{Show.Words(site.Kind)} at {site.Site}",
            units.Say(FindingText.Sizes(site.DepthMm, site.WidthMm, site.LengthMm))),
        _ => string.Join(", ", RecordField.Of(item.GetType()).Select(field => Value(field, item)).OfType<string>()),
    };

    /// <summary>"Flight cycles: from 1,875 to 18,750", for each difference.</summary>
    public IEnumerable<string> Changes(object before, object after) => RecordField.Of(after.GetType()).SelectMany(field =>
        field.Sort == FieldSort.Items ? ItemChanges(field, before, after) : ValueChange(field, before, after));

    private static string Identity(object item) => string.Join(
        '\0', RecordField.Of(item.GetType()).Where(field => NamingFields.Contains(field.Name)).Select(field => field.In(item)));

    private IEnumerable<string> ValueChange(RecordField field, object before, object after)
    {
        if (StoredJson.Write(field.In(before)) == StoredJson.Write(field.In(after)))
        {
            return [];
        }

        var length = units.Length.TellingApart(field.In(before) as double?, field.In(after) as double?);
        return [$"{field.Label}: from {Value(field, before, length) ?? "none"} to {Value(field, after, length) ?? "none"}"];
    }

    // Items are stored in a sorted order, so their places say nothing about which is which.
    private IEnumerable<string> ItemChanges(RecordField field, object before, object after)
    {
        var (gone, come) = (field.ItemsIn(before), new List<object>());
        foreach (var item in field.ItemsIn(after))
        {
            if (!gone.Remove(item))
            {
                come.Add(item);
            }
        }

        var isOneForOne = gone.Count == 1 && come.Count == 1;
        List<string> changes = [];
        foreach (var item in come)
        {
            if (gone.Find(old => isOneForOne || Identity(old) == Identity(item)) is { } earlier)
            {
                gone.Remove(earlier);
                changes.AddRange(Changes(earlier, item).Select(change => $"{Subject(field, earlier)}. {change}"));
            }
            else
            {
                changes.Add($"{field.Label}, added: {Line(item)}");
            }
        }

        return [.. changes, .. gone.Select(item => $"{field.Label}, removed: {Line(item)}")];
    }

    private string Subject(RecordField list, object item) => item is Finding found
        ? Plain.Joined(", site ", found.Element is { } id ? nameOf(id) : found.Location, found.Site)
        : list.Label;

    private string? Value(RecordField field, object owner, DisplayUnit length) => (field.Sort, field.In(owner)) switch
    {
        (_, null) => null,
        (FieldSort.Length, double millimetres) => length.Of(millimetres),
        (FieldSort.Area, double squareMillimetres) => units.Area.Of(squareMillimetres),
        (_, double number) => $"{number:#,0.######}",
        (_, int whole) => Show.Count(whole),
        (_, DateOnly date) => Show.Date(date),
        (_, bool isSo) => isSo ? "Yes" : "No",
        (_, Enum choice) => Show.Words(choice),
        (_, string text) => field.Name == "element" ? nameOf(text) : text,
        (FieldSort.Choices, _) => string.Join(", ", field.ItemsIn(owner).Select(choice => Plain.Words((Enum)choice))),
        (FieldSort.Names, _) => string.Join(", ", field.ItemsIn(owner)),
        _ => field.ItemsIn(owner) is [_, ..] items ? string.Join("; ", items.Select(Line)) : null,
    };
}
