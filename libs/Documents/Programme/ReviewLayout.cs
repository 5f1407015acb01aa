using static FleetCorrosion.Documents.ReviewWording;

namespace FleetCorrosion.Documents;

/// <summary>The programme review as a PDF.</summary>
internal static class ReviewLayout
{
    private const string Name = "Corrosion programme review";

    public static byte[] ToPdf(ProgrammeReview review) => PdfFlow.Print(Name, $"{Name} · {Scope(review)}", pdf =>
    {
        pdf.Paragraph(Scope(review));
        TooLong(pdf, review);
        FollowUps(pdf, review.OpenFollowUps);
        foreach (var task in review.Tasks.GroupBy(row => (row.Type, row.Task.Id)))
        {
            Evidence(pdf, [.. task]);
            LeastCost(pdf, CostAdviceWording.For(review, task.First()));
        }

        pdf.Heading("How to read it", 13);
        foreach (var note in Notes(review))
        {
            pdf.Paragraph(note);
        }
    });

    private static void TooLong(PdfFlow pdf, ProgrammeReview review)
    {
        pdf.Heading("Tasks that are too long", 13);
        if (review.TooLong.Count == 0)
        {
            pdf.Paragraph(NoneTooLong(review));
        }

        pdf.Table(
            [("Task", 28), ("Climate", 7), ("Approved", 15), ("Why", 50)],
            review.TooLong.Select(row => new PdfRow([Title(row), Climate(row), Repeat(row.Task), row.Reason])));
    }

    private static void FollowUps(PdfFlow pdf, IReadOnlyList<FollowUp> open)
    {
        pdf.Heading("Open follow-ups", 13);
        if (open.Count == 0)
        {
            pdf.Paragraph("No follow-up is open.");
        }

        pdf.Table(
            [("Open since", 10), ("Tail", 12), ("Element", 28), ("Site", 20), ("Report", 24), ("Level", 6)],
            open.Select(each => new PdfRow(
                [Show.Date(each.OpenedOn), each.Tail, each.Element, each.Site, each.ReportId, $"{each.Level}"],
                Stressed: each.Level == 3)));
    }

    private static void LeastCost(PdfFlow pdf, List<TaskCostAdvice> rows)
    {
        if (rows.Count == 0)
        {
            return;
        }

        var columns = CostAdviceWording.Columns;
        pdf.Heading(CostAdviceWording.Heading, 9);
        pdf.Table(
            [("Climate", 6.5), .. columns.Select(column => (column.Title, column.Width)), ("Why", 40)],
            rows.Select(row => new PdfRow([row.Climate, .. columns.Select(column => column.Text(row)), row.Reason])));
    }

    private static void Evidence(PdfFlow pdf, List<TaskReview> rows)
    {
        pdf.Heading(Title(rows[0]), 11);
        pdf.Paragraph(Approved(rows[0].Task));
        pdf.Table(
            [("Climate", 6.5), .. Columns.Select(column => (column.Title, column.Width)), ("Advice", 42)],
            rows.Select(row => new PdfRow(
                [
                    Climate(row),
                    .. Columns.Select(column => Plain.Joined("\n", column.Text(row), column.Detail(row))),
                    $"{Advice(row)}. {row.Reason}",
                ],
                Stressed: row.Advice == IntervalAdvice.Shorten)));
    }
}
