using System.Collections;
using System.Globalization;

namespace FleetCorrosion.Intake;

/// <summary>What was read from files, with the rows that each item came from.</summary>
internal sealed class Sourced<T> : IReadOnlyList<T>
{
    private readonly List<(T Item, Origin Origin)> entries = [];

    public int Count => entries.Count;

    public T this[int index] => entries[index].Item;

    public Origin OriginOf(int index) => entries[index].Origin;

    /// <summary>Restates a problem of an item, such as one at <c>findings[2].depthMm</c>, by file, row and column.</summary>
    public InputProblem Locate(int index, InputProblem problem) => entries[index].Origin.Locate(problem);

    /// <summary>Runs a check on each item, and logs what it finds by file, row and column.</summary>
    public void Check(ReadLog log, Action<T, List<InputProblem>> check)
    {
        List<InputProblem> problems = [];
        foreach (var (item, origin) in entries)
        {
            check(item, problems);
            problems.ForEach(problem => log.Refuse(origin.Locate(problem)));
            problems.Clear();
        }
    }

    public void Add(T item, Origin origin) => entries.Add((item, origin));

    public void Replace(int index, T item, Origin origin) => entries[index] = (item, origin);

    public void RemoveFrom(int start, Predicate<T> isUnwanted)
    {
        var kept = entries.Skip(start).Where(entry => !isUnwanted(entry.Item)).ToList();
        entries.RemoveRange(start, Count - start);
        entries.AddRange(kept);
    }

    public IEnumerator<T> GetEnumerator() => entries.Select(entry => entry.Item).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>A table or JSON file, as far as messages need it.</summary>
internal interface ISource
{
    string Name { get; }

    /// <summary>What the file calls the field at a contract's path.</summary>
    string Label(string path);
}

/// <summary>Where an item stands in its file.</summary>
/// <param name="Source">The file or sheet.</param>
/// <param name="Row">Its first row or line, or 0 if it has none.</param>
/// <param name="FindingRows">For a report of several rows, the row of each finding.</param>
internal readonly record struct Origin(ISource Source, int Row, IReadOnlyList<int>? FindingRows = null)
{
    private const string Findings = "findings[";

    public InputProblem Locate(InputProblem problem) =>
        problem with { File = Source.Name, Row = Row > 0 ? RowOf(problem.Field) : null, Field = Source.Label(problem.Field) };

    private int RowOf(string path) =>
        FindingRows is not null
        && path.StartsWith(Findings, StringComparison.Ordinal)
        && int.TryParse(path[Findings.Length..].Split(']')[0], CultureInfo.InvariantCulture, out var finding)
        && finding < FindingRows.Count
            ? FindingRows[finding]
            : Row;
}
