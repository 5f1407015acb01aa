namespace FleetCorrosion.Store;

/// <summary>Types, bases, materials or the policy changed. Its version in the catalogue stream is the revision.</summary>
internal sealed record CatalogueRevised(
    CatalogueChange Change, IReadOnlyList<string> AffectedTails, DateTimeOffset At, string By);

/// <summary>A message was refused. Its bytes are kept as they came, since they may not even be text.</summary>
internal sealed record MessageRejected(InspectionRejected Rejection, string Channel, byte[] Body, long BodyBytes);

/// <summary>The tail was moved here. Its events since any earlier move refer to the catalogue that it brought along.</summary>
internal sealed record TailArrived(
    string Tail, IReadOnlyList<CatalogueRevised> Catalogue, int MethodVersion, DateTimeOffset At, string By)
    : FactEvent(Tail, At);
