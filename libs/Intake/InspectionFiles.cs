namespace FleetCorrosion.Intake;

/// <summary>Reads a table of inspections, all or nothing.</summary>
internal static class InspectionFiles
{
    /// <summary>
    /// The reports, each an <see cref="InspectionReport"/>. <see cref="Sourced{T}.Locate"/> gives a later problem its row and
    /// column. The stream is read synchronously, so buffer a request's body first.
    /// </summary>
    /// <exception cref="BadInputException">Every problem, each with its row, column and cure.</exception>
    public static Sourced<Fact> Read(Stream content, string name, ReadOptions options, FleetLookup? fleet = null)
    {
        var (log, reports) = (new ReadLog(), new Sourced<Fact>());
        foreach (var table in TableFinder.Find(InputFile.Of(name, content), [InspectionTable.Schema], options, log))
        {
            InspectionTable.Read(new FactReading(table, fleet ?? FleetLookup.None, reports));
        }

        log.ThrowIfAnyProblem();
        return reports;
    }
}
