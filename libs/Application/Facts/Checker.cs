namespace FleetCorrosion.Application;

/// <summary>Collects the problems of one object in an input, under its JSON path.</summary>
internal readonly struct Checker(ICollection<InputProblem> problems, string path = "")
{
    public const int MaxIdLength = 200;
    public const int MaxTextLength = 10_000;

    private const int MostListed = 8;

    private static readonly DateOnly FirstDate = new(1900, 1, 1);
    private static readonly DateOnly LastDate = new(2200, 1, 1);

    /// <summary>The number of problems so far, anywhere in the input.</summary>
    public int Count => problems.Count;

    /// <summary>The reason for a decision, trimmed.</summary>
    /// <exception cref="BadInputException">It is missing, or cannot be stored.</exception>
    public static string Reason(string? stated)
    {
        List<InputProblem> problems = [];
        var check = new Checker(problems);
        var reason = check.Text("reason", stated);
        check.Require(reason is not null, "reason", "is required; say why, for whoever audits this later.");
        return problems.Count == 0 ? reason! : throw new BadInputException(problems);
    }

    public Checker In(string field) => new(problems, PathOf(field));

    public Checker In(string field, int index) => new(problems, $"{PathOf(field)}[{index}]");

    public void Add(string field, string message) => problems.Add(new InputProblem { Field = PathOf(field), Message = message });

    public bool Require(bool condition, string field, string message)
    {
        if (!condition)
        {
            Add(field, message);
        }

        return condition;
    }

    /// <summary>A list's items, each with its own checker. A missing list or item is a problem.</summary>
    public List<(T Item, Checker Check)> Each<T>(string field, IReadOnlyList<T>? items)
    {
        List<(T, Checker)> present = [];
        Require(items is not null, field, "is required; give a list.");
        for (var index = 0; index < items?.Count; index++)
        {
            if (In(field, index).Require(items[index] is not null, "", "is null; give an object, or leave it out."))
            {
                present.Add((items[index], In(field, index)));
            }
        }

        return present;
    }

    /// <summary>Inclusive. Null passes, and NaN does not.</summary>
    public void Range(string field, double? value, double min, double max)
    {
        if (value is { } number && !(number >= min && number <= max))
        {
            Add(field, $"must be from {min:0.############} to {max:0.############}, but is {number}.");
        }
    }

    /// <summary>Exclusive. Null passes, and NaN does not.</summary>
    public void Between(string field, double? value, double above, double below)
    {
        if (value is { } number && !(number > above && number < below))
        {
            Add(field, $"must be above {above:0.############} and below {below:0.############}, but is {number}.");
        }
    }

    /// <summary>The bounds are far outside real use. They keep every product and power in the method finite.</summary>
    public void Positive(string field, double? value, double max = 1e6, double min = 1e-6)
    {
        if (value is { } number && !(number > 0 && double.IsFinite(number)))
        {
            Add(field, $"must be a positive, finite number, but is {number}.");
        }
        else
        {
            Range(field, value, min, max);
        }
    }

    public void Date(string field, DateOnly? date)
    {
        if (date < FirstDate || date > LastDate)
        {
            Add(field, $"must be from {FirstDate:O} to {LastDate:O}, but is {date:O}.");
        }
    }

    public void Defined<T>(string field, T? value)
        where T : struct, Enum =>
        Require(value is not { } known || Enum.IsDefined(known), field, "is not one of the known values.");

    /// <summary>A name that things are found by.</summary>
    public bool Id(string field, string? id) =>
        Require(!string.IsNullOrWhiteSpace(id), field, "is required, and must not be blank.")
        && Require(id!.Length <= MaxIdLength, field, "is too long; keep it within 200 characters.")
        && Require(!id.Any(char.IsControl) && IsWellFormed(id), field, "holds a control or broken character; remove it.")
        && Require(id.AsSpan().Trim().Length == id.Length, field, "begins or ends with a space; remove it.");

    /// <summary>A required id, trimmed.</summary>
    public string TrimmedId(string field, string? id)
    {
        var trimmed = id?.Trim() ?? "";
        Id(field, trimmed);
        return trimmed;
    }

    /// <summary>Free text, trimmed; null if blank. PostgreSQL can store neither NUL nor half a surrogate pair.</summary>
    public string? Text(string field, string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        Require(text.Length <= MaxTextLength, field, "is too long; keep it within 10,000 characters.");
        Require(!text.Contains('\0') && IsWellFormed(text), field, "holds a NUL or broken character; remove it.");
        return text.Trim().ReplaceLineEndings("\n");
    }

    /// <summary>Reports a reference to nothing, with the known names that are most like it.</summary>
    public void Unknown(string field, string what, string name, IEnumerable<string> known, string cure)
    {
        List<string> nearest =
        [
            .. known.OrderByDescending(other => Likeness(name, other)).ThenBy(other => other, StringComparer.Ordinal)
                .Take(MostListed + 1),
        ];
        var listed = string.Join(", ", nearest.Take(MostListed)) + (nearest.Count > MostListed ? ", …" : "");
        Add(field, $"there is no {what} '{name}'; {(nearest.Count == 0 ? "" : $"use one of {listed}, or ")}{cure}.");
    }

    private static int Likeness(string name, string other)
    {
        var pairs = 0;
        for (var start = 0; start + 2 <= name.Length; start++)
        {
            pairs += other.AsSpan().Contains(name.AsSpan(start, 2), StringComparison.OrdinalIgnoreCase) ? 2 : 0;
        }

        return pairs - Math.Abs(name.Length - other.Length);
    }

    private static bool IsWellFormed(string text)
    {
        for (var index = 0; index < text.Length; index++)
        {
            if (char.IsSurrogate(text[index]) && !char.IsSurrogatePair(text, index++))
            {
                return false;
            }
        }

        return true;
    }

    private string PathOf(string field) => path.Length == 0 || field.Length == 0 ? path + field : $"{path}.{field}";
}
