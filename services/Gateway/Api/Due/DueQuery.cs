using System.Globalization;

namespace FleetCorrosion.Gateway;

/// <summary>What the due list can be sorted by. Ties go most urgent first.</summary>
internal enum DueSort
{
    Urgency,
    DueDate,
    CyclesLeft,
    Tail,
    Element,
    Status,
    Type,
    Base,
}

/// <summary>Which part of the due list is wanted. The default is all of it, most urgent first.</summary>
internal sealed record DueQuery
{
    public const int DefaultPageSize = 50;

    public string? Tail { get; init; }

    public string? Type { get; init; }

    /// <summary>The base at which a tail is today.</summary>
    public string? Base { get; init; }

    /// <summary>Empty for any.</summary>
    public IReadOnlyList<ElementStatus> Statuses { get; init; } = [];

    /// <summary>Empty for any.</summary>
    public IReadOnlyList<Urgency> Urgencies { get; init; } = [];

    /// <summary>Keeps what falls due within so many days, by date or by cycles, and all that needs action now.</summary>
    public int? DaysAhead { get; init; }

    public DueSort Sort { get; init; }

    public bool Descending { get; init; }

    /// <summary>Counted from 1.</summary>
    public int Page { get; init; } = 1;

    /// <summary>Null for the whole list on one page.</summary>
    public int? PageSize { get; init; }
}

/// <summary>
/// A <see cref="DueQuery"/> as a query string states it. Take it with <c>[AsParameters]</c>. A blank value is none.
/// </summary>
internal sealed record DueParameters(
    string? Tail, string? Type, string? Base, string[]? Status, string[]? Urgency, string? DaysAhead, string? Sort, string? Page,
    string? PageSize)
{
    public DueQuery ToQuery()
    {
        var page = QueryValues.Number("page", Page, 1, 1_000_000);
        var sort = Sort?.Trim() ?? "";
        return new()
        {
            Tail = Tail,
            Type = Type,
            Base = Base,
            Statuses = QueryValues.Choices<ElementStatus>("status", Status),
            Urgencies = QueryValues.Choices<Urgency>("urgency", Urgency),
            DaysAhead = QueryValues.Number("daysAhead", DaysAhead, 0, QueryValues.MostDaysAhead),
            Sort = sort.Length == 0 ? default : QueryValues.Choice<DueSort>("sort", sort.TrimStart('-')),
            Descending = sort.StartsWith('-'),
            Page = page ?? 1,
            PageSize = QueryValues.Number("pageSize", PageSize, 1, 10_000) ?? (page is null ? null : DueQuery.DefaultPageSize),
        };
    }
}

/// <summary>
/// Reads a query string's values, and names the cure where the framework's binder would only say that it failed.
/// </summary>
internal static class QueryValues
{
    public const int MostDaysAhead = 36_525;

    public static int? Number(string field, string? text, int min, int max) =>
        string.IsNullOrWhiteSpace(text) ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= min && number <= max ? number
        : throw new BadInputException(field, $"must be a whole number from {min} to {max}, but is '{Names.Printable(text)}'.");

    public static DateOnly? Date(string field, string? text) =>
        string.IsNullOrWhiteSpace(text) ? null
        : DateOnly.TryParseExact(text.Trim(), "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date
        : throw new BadInputException(field, $"must be a date, written as YYYY-MM-DD, but is '{Names.Printable(text)}'.");

    /// <summary>The parameter may be repeated, or hold several values with commas between them.</summary>
    public static List<T> Choices<T>(string field, string[]? texts)
        where T : struct, Enum =>
    [
        .. string.Join(',', texts ?? []).Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(text => Choice<T>(field, text)),
    ];

    public static T Choice<T>(string field, string text)
        where T : struct, Enum
    {
        var known = Enum.GetValues<T>().ToDictionary(value => Names.Of(value), StringComparer.OrdinalIgnoreCase);
        return known.TryGetValue(text, out var choice)
            ? choice
            : throw new BadInputException(
                field, $"'{Names.Printable(text)}' is not known. Use one of {string.Join(", ", known.Keys)}.");
    }
}
