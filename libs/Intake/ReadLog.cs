namespace FleetCorrosion.Intake;

/// <summary>What a reading of files has to tell its user.</summary>
internal sealed class ReadLog
{
    private readonly ProblemList problems = new();
    private readonly List<string> notes = [];
    private readonly HashSet<(string?, string)> openQuestions = [];

    /// <summary>File by file, from the top.</summary>
    public IReadOnlyList<InputProblem> Problems =>
        [.. problems.ToList().GroupBy(problem => problem.File).SelectMany(file => file.OrderBy(problem => problem.Row))];

    /// <summary>What was passed over or worked out, which is no fault but should not go unseen.</summary>
    public IReadOnlyList<string> Notes => notes;

    public bool HasProblems => problems.Count > 0;

    /// <summary>Whether a problem concerns more than its own row, so that not even the other rows may be taken.</summary>
    public bool IsStopped { get; private set; }

    public void Refuse(InputProblem problem) => problems.Add(problem);

    /// <summary>A problem of a whole file or column. It is listed once, where it is first met.</summary>
    public void Stop(InputProblem problem)
    {
        IsStopped = true;
        if (openQuestions.Add((problem.File, problem.Field)))
        {
            problems.Add(problem);
        }
    }

    /// <summary>A problem of one row that casts doubt on the others.</summary>
    public void StopAt(InputProblem problem)
    {
        IsStopped = true;
        problems.Add(problem);
    }

    /// <summary>Runs one step, and logs its refusal so that the other files' problems are found too.</summary>
    public void StopIfRefused(Action step)
    {
        try
        {
            step();
        }
        catch (BadInputException refusal)
        {
            refusal.Problems.ToList().ForEach(StopAt);
        }
    }

    public void StopIfAnyProblem() => IsStopped |= HasProblems;

    public void Note(string file, string note) => Note(new InputProblem { File = file, Field = "", Message = note });

    /// <summary>Notes that concern no one file.</summary>
    public void Note(IEnumerable<string> lines) => notes.AddRange(lines);

    public void Note(InputProblem note)
    {
        var line = note.ToString();
        if (!notes.Contains(line))
        {
            notes.Add(line);
        }
    }

    public void ThrowIfAnyProblem()
    {
        if (HasProblems)
        {
            throw new BadInputException(Problems);
        }
    }
}
