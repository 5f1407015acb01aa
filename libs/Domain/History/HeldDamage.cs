namespace FleetCorrosion.Domain;

/// <summary>Finds a credible place in an element's history for damage whose own date or counters are impossible.</summary>
internal static class HeldDamage
{
    /// <summary>The facts with their held damage, and then, if there is any, without it.</summary>
    public static IReadOnlyList<ElementFact>[] Accounts(Airframe airframe, IReadOnlyList<ElementFact> facts)
    {
        if (!facts.Any(static fact => fact is Sighting))
        {
            return [facts];
        }

        ElementFact[] trusted = [.. facts.Where(fact => fact is not Sighting)];
        return [Place(airframe, trusted, facts.OfType<Sighting>()), trusted];
    }

    /// <summary>The trusted facts, and the sightings with estimated dates and cycles.</summary>
    private static List<ElementFact> Place(Airframe airframe, IReadOnlyList<ElementFact> trusted, IEnumerable<Sighting> sightings)
    {
        var cycles = CycleTrack.Through(airframe.Entry, trusted.Select(fact => fact.At).Order(), airframe.CyclesPerDay);
        List<ElementFact> facts = [.. trusted];
        foreach (var sighting in sightings)
        {
            var (first, last) = (airframe.InService.DayNumber, sighting.ReceivedOn.DayNumber);
            double day = sighting.At.Day;
            if (day < first || day > last + 1)
            {
                day = cycles.FirstReaching(sighting.At.Cycles);
            }

            // The date may be the wrong part, so nothing that came before its arrival is trusted to have closed it.
            foreach (var fact in trusted.Where(fact => fact.FitsNewPart || fact is Remeasurement))
            {
                first = fact.At.Day < last ? Math.Max(first, fact.At.Day + 1) : first;
            }

            var date = Moment.DateOf(Math.Max(first, Math.Min(day, last)));
            facts.Add(sighting with { At = new Counters(date, (int)Math.Min(cycles.At(date.DayNumber), int.MaxValue)) });
        }

        return facts;
    }
}
