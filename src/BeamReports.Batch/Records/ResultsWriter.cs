using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Batch.Records;

/// <summary>Writes results.json. Its fields are a contract: add, never rename or remove.</summary>
internal sealed class ResultsWriter(Utf8JsonWriter json, Language language)
{
    public const int Format = 1;

    private const int FlushBytes = 1 << 16;

    // The file is read by people too, so Cyrillic is not escaped.
    private static readonly JsonWriterOptions Style = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void Write(
        Stream stream,
        RunHeader header,
        IEnumerable<(MemberResult Result, string? Sheet, string? Checksum)> members,
        IReadOnlyList<Problem> problems,
        Language language)
    {
        using (var json = new Utf8JsonWriter(stream, Style))
        {
            var writer = new ResultsWriter(json, language);
            json.WriteStartObject();
            writer.Write(header);
            json.WriteObjects("problems", problems, writer.Write);
            json.WriteObjects("beams", members, member => writer.Write(member.Result, member.Sheet, member.Checksum));
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    /// <summary>A result as it would be read back from the file.</summary>
    public static StoredMember AsStored(MemberResult result, Language language)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            new ResultsWriter(json, language).Write(result, sheet: null, checksum: null);
            json.WriteEndObject();
        }

        using var document = JsonDocument.Parse(buffer.WrittenMemory);
        return StoredMember.Read(document.RootElement);
    }

    public static string Code(Status status) => status switch
    {
        Status.Pass => "pass",
        Status.Fail => "fail",
        _ => "error",
    };

    public static string Code(Severity severity) => severity == Severity.Error ? "error" : "warning";

    private void Write(RunHeader header)
    {
        json.WriteNumber("format", Format);
        json.WriteString("version", Product.Version);
        Write("codes", Product.Codes);
        json.WriteString("language", language.Code());
        json.WriteStartObject("input");
        json.WriteString("file", header.InputName);
        json.WriteString("sha256", header.InputChecksum);
        json.WriteEndObject();
        json.WriteBoolean("partial", header.Only.Count > 0);
        json.WriteStartObject("options");
        json.WriteList("only", header.Only, json.WriteStringValue);
        json.WriteBoolean("pdf", header.Pdf);
        json.WriteBoolean("volume", header.Volume);
        json.WriteBoolean("plain", header.Plain);
        json.WriteBoolean("brief", header.Brief);
        json.WriteBoolean("docx", header.Docx);
        json.WriteEndObject();
    }

    private void Write(MemberResult result, string? sheet, string? checksum)
    {
        json.WriteString("mark", result.Mark);
        json.WriteIfAny("note", result.Note);
        json.WriteString("status", Code(result.Status));
        json.WriteString("verdict", result.Verdict.In(language));
        json.WriteIfAny("scope", result.Scope?.In(language));
        json.WriteIfAny("utilization", result.Utilization);
        json.WriteIfAny("report", sheet);
        json.WriteIfAny("report_sha256", checksum);
        json.WriteObjects("problems", result.Problems, Write);
        json.WriteObjects("checks", result.Checks, Write);
        Write("failures", result.Failures);
        json.WriteObjectsIfAny("incomplete", result.Incomplete, Write);
        json.WriteObjectsIfAny("conditions", result.Conditions, Write);
        Write("not_checked", result.NotChecked);
        json.WriteObjects("advice", result.Advice, Write);
        json.WriteIfAny("advice_note", result.AdviceNote?.In(language));
        WriteValues(result);
        if (json.BytesPending > FlushBytes)
        {
            json.Flush();
        }
    }

    private void WriteValues(MemberResult result)
    {
        json.WriteStartObject("values");
        foreach ((string name, double value) in result.Values)
        {
            json.WriteIfAny(name, value);
        }

        json.WriteIfAny("reactions_kN", result.Reactions);
        json.WriteIfAny("reactions_design_max_kN", result.LargestDesignReactions);
        json.WriteIfAny("reactions_design_min_kN", result.LeastDesignReactions);
        json.WriteEndObject();
    }

    private void Write(OpenItem item)
    {
        json.WriteString("id", item.Id);
        Write(item.Cell);
        json.WriteString("message", item.Message.In(language));
    }

    private void Write(Condition condition)
    {
        json.WriteString("id", condition.Id);
        json.WriteString("message", condition.Message.In(language));
        json.WriteIfAny("value", condition.Value);
        json.WriteString("unit", condition.Unit.Code);
    }

    private void Write(Problem problem)
    {
        json.WriteString("severity", Code(problem.Severity));
        Write(problem.Cell);
        json.WriteString("message", problem.Message.In(language));
    }

    private void Write(Check check)
    {
        json.WriteString("id", check.Id);
        json.WriteIfAny("detail", check.Detail?.In(language));
        json.WriteIfAny("span", check.Span);
        json.WriteIfAny("x_m", check.X / Unit.M.Scale);
        json.WriteIfAny("demand", check.Demand);
        json.WriteIfAny("capacity", check.Capacity);
        json.WriteString("unit", check.Unit.Code);
        json.WriteIfAny("utilization", check.Utilization);
        json.WriteString("clause", check.Clause.In(language));
    }

    private void Write(Advice advice)
    {
        json.WriteString("description", advice.Description.In(language));
        json.WriteIfAny("utilization", advice.Utilization);
        json.WriteObjects("edits", advice.Edits, edit =>
        {
            json.WriteString("column", edit.Column.In(language));
            Write(edit.Cell);
            json.WriteString("value", edit.Shown.In(language));
        });
    }

    private void Write(CellRef? cell)
    {
        json.WriteIfAny("sheet", cell?.Sheet);
        json.WriteIfAny("cell", cell?.Address);
    }

    private void Write(string name, IEnumerable<Text> texts) =>
        json.WriteList(name, texts, text => json.WriteStringValue(text.In(language)));
}
