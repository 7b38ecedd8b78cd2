using BeamReports.Batch;
using BeamReports.Core;
using Microsoft.AspNetCore.Http;

namespace BeamReports.Cli.Serving;

/// <summary>A request that is turned down, and the HTTP status that says so.</summary>
internal sealed class Refusal(int status, Text reason) : BatchException(reason)
{
    public static Refusal NotKept => new(StatusCodes.Status404NotFound, new(
        "These results are no longer kept. Upload the workbook again.",
        "Эти результаты больше не хранятся. Загрузите книгу ещё раз."));

    public static Refusal NotUnderstood => new(StatusCodes.Status400BadRequest, new(
        "The request was not understood. Reload the page.", "Запрос не распознан. Обновите страницу."));

    public int Status { get; } = status;
}
