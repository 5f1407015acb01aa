namespace FleetCorrosion.Intake;

/// <summary>Collects problems, up to a limit that keeps a wholly wrong input from filling the memory.</summary>
internal sealed class ProblemList
{
    public const int Limit = 10_000;

    private readonly List<InputProblem> problems = [];

    /// <summary>How many were added, listed or not.</summary>
    public long Count { get; private set; }

    public bool IsFull => Count > Limit;

    public void Add(InputProblem problem)
    {
        if (++Count <= Limit)
        {
            problems.Add(problem);
        }
    }

    public IReadOnlyList<InputProblem> ToList() => IsFull
        ? [.. problems, new InputProblem { Field = "", Message = $"Only the first {Limit} problems are listed." }]
        : [.. problems];
}
