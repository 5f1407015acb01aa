namespace FleetCorrosion.Gateway;

/// <summary>Any fact as a prefilled form, and that form as the corrected fact. What it does not show stays as it is.</summary>
internal sealed class CorrectionForm(OpenRecord record, Form form)
{
    // A form holds about a thousand fields, and a finding has twenty.
    public const int ItemsPerPage = 25;

    // It keeps a fact's fields, such as 'type' and 'reason', apart from the page's own.
    private const string Root = "new-";
    private const string Removal = "remove";

    private readonly FieldControls controls = new(record, form);

    // The field of the form for each path that a problem may name, such as findings[0].depthMm.
    private readonly Dictionary<string, string> namesByPath = [];

    public int LongestList => Lists.Select(list => list.ItemsIn(record.Fact).Count).DefaultIfEmpty().Max();

    private IEnumerable<RecordField> Lists => Editable(record.Fact.GetType()).Where(list => list.Sort == FieldSort.Items);

    public Html Fields() => $"{Group(record.Fact.GetType(), record.Fact, Root)}{Html.Each(Lists, Items)}";

    /// <summary>The items that are ticked for removal, in words.</summary>
    public List<string> Removed() =>
    [
        .. from list in Lists
           from entry in list.ItemsIn(record.Fact).Index()
           where form[PrefixOf(list, entry.Index) + Removal] is not null
           select record.Wording(form.Units).Line(entry.Item),
    ];

    public Fact Read()
    {
        var fact = StoredJson.Read<Fact>(StoredJson.Write(record.Fact));
        foreach (var field in RecordField.Of(fact.GetType()).Where(field => record.Kind.FilledIn.Contains(field.Name)))
        {
            field.Set(fact, null);
        }

        Apply(fact, Root, path: "", isNew: false);
        foreach (var list in Lists)
        {
            list.SetItems(fact, ReadItems(list, list.ItemsIn(fact)));
        }

        return fact;
    }

    public InputProblem OnItsField(InputProblem problem) =>
        problem with { Field = namesByPath.GetValueOrDefault(problem.Field, problem.Field) };

    private static string PrefixOf(RecordField list, int place) => $"{Root}{list.Name}-{place}-";

    private IEnumerable<RecordField> Editable(Type owner) => RecordField.Of(owner).Where(field =>
        field.Name != record.Kind.Resend.IdField && !record.Kind.NotTyped.Concat(record.Kind.FilledIn).Contains(field.Name));

    private IEnumerable<RecordField> Values(Type owner) => Editable(owner).Where(field => field.Sort != FieldSort.Items);

    private List<object> ReadItems(RecordField list, List<object> stored)
    {
        List<object> kept = [];
        void Keep(object item, int place)
        {
            Apply(item, PrefixOf(list, place), $"{list.Name}[{kept.Count}].", isNew: place == stored.Count);
            kept.Add(item);
        }

        foreach (var (place, item) in stored.Index().Where(entry => form[PrefixOf(list, entry.Index) + Removal] is null))
        {
            Keep(item, place);
        }

        if (IsEntered(list.ValueType, PrefixOf(list, stored.Count)))
        {
            Keep(Activator.CreateInstance(list.ValueType)!, stored.Count);
        }

        return kept;
    }

    private bool IsEntered(Type owner, string prefix) => Values(owner).Any(field => form[prefix + field.Name] is not null);

    private void Apply(object owner, string prefix, string path, bool isNew)
    {
        foreach (var field in Values(owner.GetType()))
        {
            var name = namesByPath[path + field.Name] = prefix + field.Name;
            if (isNew || controls.IsChanged(field, owner, name))
            {
                controls.Read(field, owner, name);
            }
        }
    }

    private Html Items(RecordField list)
    {
        var items = list.ItemsIn(record.Fact);
        var shown = items.Index().Skip((form.PageNumber() - 1) * ItemsPerPage).Take(ItemsPerPage);
        Html Stored((int Place, object Item) entry)
        {
            var (prefix, line) = (PrefixOf(list, entry.Place), record.Wording(form.Units).Line(entry.Item));
            form.Section(prefix, line);
            var isOpen = entry.Item is not Finding { Kind: FindingKind.None } || form.IsRefused(prefix);
            return Blocks.Fold(
                $"{prefix}item", line,
                $"{Group(list.ValueType, entry.Item, prefix)}{form.Tick(prefix + Removal, "Remove it from the record")}", isOpen);
        }

        var added = PrefixOf(list, items.Count);
        form.Section(added, "The added one");
        return $"""
            <fieldset class="items"><legend>{list.Label}</legend>{Html.Each(shown, Stored)}
            {Blocks.Fold($"{added}item", "Add one", Group(list.ValueType, null, added), IsEntered(list.ValueType, added))}
            </fieldset>
            """;
    }

    // What a record leaves empty is folded away, so that the few values it has stand out.
    private Html Group(Type type, object? owner, string prefix)
    {
        var isFolded = Values(type).ToLookup(field => owner is not null && !field.IsRequired && field.In(owner) is null);
        Html Grid(IEnumerable<RecordField> fields) =>
            $"""<div class="fields">{Html.Each(fields, field => controls.Draw(field, owner, prefix + field.Name))}</div>""";
        var isInUse = isFolded[true].Any(field => form[prefix + field.Name] is not null || form.IsRefused(prefix + field.Name));
        return $"""
            {Grid(isFolded[false])}
            {Html.If(isFolded[true].Any(), Blocks.Fold($"{prefix}more", "More fields", Grid(isFolded[true]), isInUse))}
            """;
    }
}
