using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace FleetCorrosion.Documents;

/// <summary>What a field holds, which decides how it is shown and entered.</summary>
internal enum FieldSort
{
    Text,
    Date,
    Whole,
    Number,
    Length,
    Area,
    YesOrNo,
    Choice,
    Choices,
    Names,

    /// <summary>A list whose items have fields of their own, such as a report's findings.</summary>
    Items,
}

/// <summary>A field of a fact, or of an item in one. It is found from the contract, so a new one needs no work here.</summary>
internal sealed class RecordField
{
    private static readonly ConcurrentDictionary<Type, List<RecordField>> ByOwner = new();

    // Only where the contract's name is not what the trade says.
    private static readonly Dictionary<string, string> TradeWords = new()
    {
        ["reportId"] = "Report",
        ["dispositionId"] = "Disposition",
        ["depthMm"] = "Depth",
        ["widthMm"] = "Width",
        ["lengthMm"] = "Length",
        ["areaMm2"] = "Cross-section",
        ["blendDepthMm"] = "Crater depth",
        ["blendWidthMm"] = "Crater width",
        ["ata"] = "ATA or JASC code",
        ["serial"] = "Serial number",
        ["inServiceDate"] = "In service since",
        ["partAgeYears"] = "Age of the part, years",
        ["partCycles"] = "Cycles on the part",
        ["approvalReference"] = "Approved data",
        ["intervalDays"] = "Interval, days",
        ["intervalCycles"] = "Interval, cycles",
        ["expiresAtCycles"] = "Expires at, cycles",
        ["covers"] = "Approved sites",
        ["otherSites"] = "Other sites at the time",
        ["untypical"] = "Untypical event",
    };

    private readonly PropertyInfo property;

    private RecordField(PropertyInfo property)
    {
        this.property = property;
        Name = JsonNamingPolicy.CamelCase.ConvertName(property.Name);
        var type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        ValueType = type.IsGenericType ? type.GenericTypeArguments[0] : type;
        Sort = type.IsGenericType ? SortOfList() : SortOfValue();
    }

    /// <summary>As JSON spells it.</summary>
    public string Name { get; }

    public string Label => TradeWords.GetValueOrDefault(Name) ?? Show.Words(Name);

    public FieldSort Sort { get; }

    /// <summary>The type of its value or, for a list, of each item.</summary>
    public Type ValueType { get; }

    public bool IsRequired => property.IsDefined(typeof(RequiredMemberAttribute));

    /// <summary>In the contract's order, with those that it inherits first.</summary>
    public static IReadOnlyList<RecordField> Of(Type owner) => ByOwner.GetOrAdd(owner, static type =>
    [
        .. type.BaseType is { } parent ? Of(parent) : [],
        .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            .OrderBy(property => property.MetadataToken).Select(property => new RecordField(property)),
    ]);

    public object? In(object owner) => property.GetValue(owner);

    public List<object> ItemsIn(object owner) => [.. (In(owner) as IEnumerable)?.Cast<object>() ?? []];

    /// <summary>Only for a copy that nobody else has yet.</summary>
    public void Set(object owner, object? value) => property.SetValue(owner, value);

    /// <summary>An empty list is left out, unless the field is required.</summary>
    public void SetItems(object owner, IReadOnlyList<object> items)
    {
        var list = Array.CreateInstance(ValueType, items.Count);
        items.ToArray().CopyTo(list, 0);
        Set(owner, items.Count > 0 || IsRequired ? list : null);
    }

    private FieldSort SortOfList() =>
        ValueType.IsEnum ? FieldSort.Choices : ValueType == typeof(string) ? FieldSort.Names : FieldSort.Items;

    private FieldSort SortOfValue() => ValueType switch
    {
        { IsEnum: true } => FieldSort.Choice,
        var type when type == typeof(string) => FieldSort.Text,
        var type when type == typeof(DateOnly) => FieldSort.Date,
        var type when type == typeof(int) => FieldSort.Whole,
        var type when type == typeof(bool) => FieldSort.YesOrNo,
        var type when type != typeof(double) => throw new NotSupportedException($"No page can show a {type.Name}."),

        // A quantity's name carries its unit.
        _ when Name.EndsWith("Mm", StringComparison.Ordinal) => FieldSort.Length,
        _ when Name.EndsWith("Mm2", StringComparison.Ordinal) => FieldSort.Area,
        _ => FieldSort.Number,
    };
}
