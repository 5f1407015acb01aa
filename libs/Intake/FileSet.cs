namespace FleetCorrosion.Intake;

/// <summary>
/// Any number of users' files, each recognised by its content. This is the one reader behind <c>plan</c>, <c>import</c> and
/// uploads. Definitions are read first, because some depths need an element's thickness.
/// </summary>
internal sealed class FileSet
{
    private static readonly Dictionary<TableSchema, Action<FactReading>> FactReaders = new()
    {
        [InspectionTable.Schema] = InspectionTable.Read,
        [SdrTable.Schema] = SdrTable.Read,
        [ReadingTable.Schema] = ReadingTable.Read,
        [LegTable.Schema] = LegTable.Read,
        [MoveTable.Schema] = MoveTable.Read,
        [PartTables.Damping] = PartTables.ReadDamping,
        [PartTables.Treatments] = PartTables.ReadTreatments,
        [TaskTables.Extensions] = TaskTables.ReadExtensions,
        [TaskTables.LastDone] = TaskTables.ReadLastDone,
        [CheckTable.Schema] = CheckTable.Read,
    };

    private static readonly TableSchema[] Schemas =
        [.. FactReaders.Keys, FleetTables.Aircraft, ElementTable.Schema, FleetTables.Types, FleetTables.Bases, TaskTable.Schema];

    private readonly ReadOptions options;
    private readonly FleetDraft draft;
    private readonly List<Action<FleetLookup, Sourced<Fact>>> factReaders = [];
    private readonly List<ImportedFile> summaries = [];

    /// <summary>
    /// Recognises the files and reads their definitions. Nothing is thrown for bad input: see <see cref="Log"/>.
    /// </summary>
    public FileSet(IEnumerable<InputFile> files, ReadOptions options)
    {
        (this.options, draft) = (options, new FleetDraft(Log));
        foreach (var file in files)
        {
            Log.StopIfRefused(() => Open(file));
        }

        // Definitions refer to each other, so they are taken whole or not at all.
        Log.StopIfAnyProblem();
    }

    public ReadLog Log { get; } = new();

    /// <summary>Whether any file defines bases, types, elements, tasks or aircraft.</summary>
    public bool HasDefinitions { get; private set; }

    public AssembledFleet AssembleFleet(KnownFleet known) => draft.Assemble(known);

    /// <summary>The facts of every sound row. A report with a faulty row is left out whole.</summary>
    public Sourced<Fact> ReadFacts(FleetLookup fleet)
    {
        var facts = new Sourced<Fact>();
        factReaders.ForEach(read => Log.StopIfRefused(() => read(fleet, facts)));
        return facts;
    }

    /// <summary>What the files held, as of a dry run that no store has seen.</summary>
    public ImportReport Report(IReadOnlyList<Fact> facts, int mostPreviewed) => new()
    {
        Outcome = ImportOutcome.Checked,
        Files = summaries,
        Contents =
        [
            .. facts.GroupBy(fact => fact.GetType()).Select(group => new ImportedFacts
            {
                FactType = group.First().Key.Type,
                Count = group.Count(),
                Findings = group.OfType<InspectionReport>().Sum(report => report.Findings.Count),
                Tails = group.Select(fact => fact.Tail).Distinct().DistinctBy(Names.Key).Count(),
            }),
        ],
        Problems = Log.Problems,
        Notes = Log.Notes,
        Preview = [.. facts.Take(mostPreviewed)],
    };

    private void Summarise(string file, string kind, int rows) => summaries.Add(new() { File = file, Kind = kind, Rows = rows });

    private void Open(InputFile file)
    {
        TableSchema[] schemas = [.. Schemas.Where(schema => (options.Kind ?? schema.Kind) == schema.Kind)];
        if (Workbook.Is(file))
        {
            TableFinder.Find(file, schemas, options, Log).ToList().ForEach(Take);
            return;
        }

        var text = TextFile.Detect(file, options, Log);
        if (!TableFinder.IsJson(text) || !TakeContracts(new JsonFile(text)))
        {
            Take(TableFinder.In(text, schemas, options, Log));
        }
    }

    private void Take(Table table)
    {
        if (!FactReaders.TryGetValue(table.Schema, out var read))
        {
            HasDefinitions = true;
            draft.Add(table);
            Summarise(table.Name, table.Schema.Kind, table.RowsRead);
            return;
        }

        factReaders.Add((fleet, facts) =>
        {
            var reading = new FactReading(table, fleet, facts);
            read(reading);
            reading.NoteSkippedRows();
            Summarise(table.Name, table.Schema.Kind, table.RowsRead);
        });
    }

    // JSON in the contracts' own shapes is read strictly, as the API reads it. Flat records are left to be a table.
    private bool TakeContracts(JsonFile json)
    {
        var names = json.FirstNames();
        if (names.Overlaps(["bases", "types", "policy", "materials"]) || (names.Count == 1 && names.Contains("aircraft")))
        {
            Define<FleetFile>(json, "fleet", (fleet, _) => draft.Add(fleet, json.Name));
        }
        else if (names.Contains("factType"))
        {
            TakeFacts<Fact>(json, "facts");
        }
        else if (names.Contains("inServiceDate"))
        {
            Define<AircraftDefinition>(json, "aircraft", draft.Add);
        }
        else if (names.Count == 0 || names.Contains("findings")
            || (names.Contains("reportId") && !names.Overlaps(["kind", "element", "location"])))
        {
            TakeFacts<InspectionReport>(json, "inspections");
        }
        else
        {
            return false;
        }

        return true;
    }

    private void Define<T>(JsonFile json, string kind, Action<T, Origin> add)
        where T : class
    {
        HasDefinitions = true;
        var records = json.Read<T>(Log).ToList();
        records.ForEach(record => add(record.Item, record.Origin));
        Summarise(json.Name, kind, records.Count);
    }

    private void TakeFacts<T>(JsonFile json, string kind)
        where T : Fact => factReaders.Add((fleet, facts) =>
    {
        var (before, records) = (facts.Count, 0);
        foreach (var (fact, origin) in json.Read<T>(Log))
        {
            records++;
            if (!options.SkipUnknownTails || fact is AircraftDefinition || fleet.HasTail(fact.Tail))
            {
                facts.Add(fact, origin);
            }
        }

        Summarise(json.Name, kind, records);
        if (records - (facts.Count - before) is > 0 and var skipped)
        {
            Log.Note(json.Name, $"{skipped} not taken, as the aircraft is not in the fleet.");
        }
    });
}
