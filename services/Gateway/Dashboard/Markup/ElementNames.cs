namespace FleetCorrosion.Gateway;

/// <summary>The names that people know elements by, for pages whose data has only their ids.</summary>
internal sealed class ElementNames(FoundTails fleet)
{
    private readonly Dictionary<string, string> typeOfTail =
        fleet.Tails.ToDictionary(listing => listing.Aircraft.Tail, listing => listing.Aircraft.Type);

    public static async ValueTask<ElementNames?> BindAsync(HttpContext http) => new((await FleetFilters.BindAsync(http))!.All);

    /// <summary>Its id, if it has no name or is no longer defined.</summary>
    public string Of(string tail, string element) =>
        (typeOfTail.TryGetValue(tail, out var type) ? fleet.Catalogue.Resolve(type)[element].Definition?.Name : null) ?? element;

    public Html Link(string tail, string element) => Links.ToElement(tail, element, Of(tail, element));

    public Html LinkWithTail(string tail, string element) => Links.ToElement(tail, element, $"{tail} {Of(tail, element)}");
}
