using System.Text.Json;
using BeamReports.Batch;
using BeamReports.Batch.Editing;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace BeamReports.Cli.Serving;

/// <summary>
/// One edit from the page: a header, or a member's cell, added column or advice. It can name only what the page was
/// offered.
/// </summary>
internal sealed record EditRequest(
    string? Header, int? Member, string? Cell, string? Column, int? Advice, string? Value)
{
    private const int MostBytes = 1 << 18;

    // Excel's own limit for a cell.
    private const int LongestValue = 32_767;

    private string Typed => Value is { Length: <= LongestValue } ? Value : throw Refusal.NotUnderstood;

    public static async Task<EditRequest> Read(HttpRequest request)
    {
        var limit = request.HttpContext.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>();
        limit.MaxRequestBodySize = MostBytes;
        try
        {
            EditRequest? edit = request.HasJsonContentType() ? await request.ReadFromJsonAsync<EditRequest>() : null;
            return edit ?? throw Refusal.NotUnderstood;
        }
        catch (Exception failure) when (failure is JsonException or BadHttpRequestException)
        {
            throw Refusal.NotUnderstood;
        }
    }

    public Source ApplyTo(Revision revision)
    {
        Workbook workbook = revision.Workbook;
        if (Header is not null)
        {
            ReadColumn column = Offered(workbook.Columns.Where(each => each.Header.ToString() == Header));
            return Rewriting.Cell(revision, column.Header, Typed);
        }

        if (Member is not { } index || index < 0 || index >= revision.Members.Count)
        {
            throw Refusal.NotUnderstood;
        }

        if (Advice is { } number)
        {
            Advice advice = Offered(revision.Members[index].Result.Advice.Where((_, i) => i == number));
            return Rewriting.Member(revision, index, advice.Edits);
        }

        IReadOnlyList<InputRow> rows = workbook.RowsOf(index);
        if (Column is not null)
        {
            ColumnUse use = Offered(InputView.Absent(rows).Where(each => each.Field.Name().English == Column));
            return Rewriting.Member(revision, index, [new CellEdit(use.Field.Name(), null, Typed)]);
        }

        InputCell cell = Offered(rows.SelectMany(row => row.Cells).Where(each => each.Cell.ToString() == Cell));
        return Rewriting.Cell(revision, cell.Cell, Typed);
    }

    private static T Offered<T>(IEnumerable<T> matches)
        where T : class => matches.FirstOrDefault() ?? throw Refusal.NotUnderstood;
}
