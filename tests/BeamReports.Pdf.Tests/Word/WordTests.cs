using System.IO.Compression;
using System.Text.RegularExpressions;
using BeamReports.Batch;
using BeamReports.Batch.Archive;
using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Excel;
using BeamReports.Pdf.Tests.Typesetting;
using BeamReports.Pdf.Typesetting;
using BeamReports.Tests;
using BeamReports.Word;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using M = DocumentFormat.OpenXml.Math;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace BeamReports.Pdf.Tests.Word;

public sealed partial class WordTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("beamreports-word-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("floor.xlsx", false)]
    [InlineData("papers.xlsx", true)]
    public void The_examples_are_valid_and_hold_the_steps_and_numbers_of_their_PDFs(string example, bool plain)
    {
        var options = new CheckOptions(Repository.PathOf("examples", example), folder) { Docx = true, Plain = plain };
        RunReport report = BatchRun.Check(options);
        Assert.NotEmpty(report.Members);
        Assert.All(report.Members, member => AssertValidAndAsItsPdf(member.Sheet!));
    }

    [Fact]
    public void A_volume_is_valid_and_is_archived_with_the_rest()
    {
        string example = Repository.PathOf("examples", "papers.xlsx");
        string[] marks = [.. WorkbookReader.Read(example).Entries.Take(2).Select(entry => entry.Mark)];
        BatchRun.Check(new CheckOptions(example, folder) { Docx = true, Volume = true, Only = marks });
        AssertValidAndAsItsPdf("volume.pdf");
        Assert.Empty(FolderVerification.Of(folder).Files);

        RunReport without = BatchRun.Check(new CheckOptions(example, folder) { Only = marks });
        Assert.Empty(Directory.GetFiles(folder, "*.docx", SearchOption.AllDirectories));
        Assert.Contains(without.Notices, notice => notice.In(Language.English).Contains("--docx"));
    }

    [Fact]
    public void Every_step_is_an_equation_under_heading_styles_and_repeating_headers()
    {
        Sheet sheet = Samples.Sheet("B-1");
        using WordprocessingDocument document = Open(WordWriter.Write(sheet, Samples.Setup()));
        W.Body body = document.MainDocumentPart!.Document!.Body!;
        Assert.Equal(sheet.Blocks.OfType<Step>().Count(), Count(body, "Clause"));
        Assert.InRange(body.Descendants<M.OfficeMath>().Count(), Count(body, "Clause"), int.MaxValue);
        Assert.Equal((1, 2), (Count(body, "Heading1"), Count(body, "Heading2")));
        Assert.Equal(sheet.Blocks.OfType<Table>().Count(), body.Descendants<W.TableHeader>().Count());
        Assert.All(document.MainDocumentPart.ImageParts, part => Assert.Equal("image/x-emf", part.ContentType));
        Assert.Contains(document.MainDocumentPart.HeaderParts, part => part.Header!.InnerText.Contains("2026-014-КЖ.РР"));
    }

    [Fact]
    public void The_same_sheet_gives_the_same_bytes_with_no_time_in_them()
    {
        byte[] first = WordWriter.Write(Samples.Sheet("B-1"), Samples.Setup());
        Assert.Equal(first, WordWriter.Write(Samples.Sheet("B-1"), Samples.Setup()));
        using var zip = new ZipArchive(new MemoryStream(first));
        Assert.All(zip.Entries, part => Assert.Equal(1980, part.LastWriteTime.Year));
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        const string Mark = "<w:p/> & { PAGE } $x_1$ =1+1 😀";
        var sheet = new Sheet(Mark + "\u0001", [new Heading(0, Mark), new Paragraph("a\u0001b\ud800\nc")]);
        using WordprocessingDocument document = Open(WordWriter.Write(sheet, Samples.Setup()));
        AssertValid(document);
        W.Body body = document.MainDocumentPart!.Document!.Body!;
        Assert.Equal(Mark + "a\uFFFDb\uFFFDc", body.InnerText);
        Assert.Empty(body.Descendants<W.FieldCode>());
    }

    private void AssertValidAndAsItsPdf(string name)
    {
        string pdf = Path.Combine(folder, name);
        using WordprocessingDocument document = Open(File.ReadAllBytes(Path.ChangeExtension(pdf, ".docx")));
        AssertValid(document);
        Printed[] pages = Printed.Pages(new PdfFile(File.ReadAllBytes(pdf), 0, []));
        AssertSameSteps(document.MainDocumentPart!.Document!.Body!, pages);
    }

    private static WordprocessingDocument Open(byte[] bytes) =>
        WordprocessingDocument.Open(new MemoryStream(bytes), isEditable: false);

    private static int Count(W.Body body, string style) =>
        body.Descendants<W.ParagraphStyleId>().Count(id => id.Val == style);

    private static void AssertValid(WordprocessingDocument document)
    {
        IEnumerable<ValidationErrorInfo> faults = new OpenXmlValidator(FileFormatVersions.Office2016).Validate(document);
        Assert.Empty(faults.Select(fault => $"{fault.Description} at {fault.Path?.XPath}").Take(5));
    }

    /// <summary>The letters and digits of Word's steps stand in the PDF in the same order, and no step is left over.</summary>
    private static void AssertSameSteps(W.Body body, Printed[] pages)
    {
        string printed = string.Concat(pages.Select(page => page.Body.Text));
        string letters = Signs().Replace(printed, "");
        int at = 0;
        foreach (W.Paragraph line in body.Descendants<W.Paragraph>())
        {
            if (line.ParagraphProperties?.ParagraphStyleId?.Val?.Value is "Working" or "Formula")
            {
                string wanted = Signs().Replace(line.InnerText, "");
                at = letters.IndexOf(wanted, at, StringComparison.Ordinal);
                Assert.True(at >= 0, $"The PDF lacks “{line.InnerText}”.");
            }
        }

        Assert.Equal(printed.Count(letter => letter == '≤'), body.InnerText.Count(letter => letter == '≤'));
    }

    [GeneratedRegex(@"[^\p{L}\d]")]
    private static partial Regex Signs();
}
