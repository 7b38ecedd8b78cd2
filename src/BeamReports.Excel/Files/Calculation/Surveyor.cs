using ClosedXML.Parser;
using Arguments = System.Collections.Generic.IReadOnlyList<BeamReports.Excel.Files.Calculation.Operand>;
using Letters = System.ReadOnlySpan<char>;
using Rows = ClosedXML.Parser.StructuredReferenceArea;
using Survey = BeamReports.Excel.Files.Calculation.FormulaSurvey;

namespace BeamReports.Excel.Files.Calculation;

/// <summary>A part of a formula.</summary>
/// <param name="Size">How many values it has.</param>
/// <param name="IsSpread">Somewhere in it an operator works on a range.</param>
internal readonly record struct Operand(long Size, bool IsSpread = false)
{
    public SymbolRange Range { get; init; }

    /// <summary>It is a number that an operator computed.</summary>
    public bool IsArithmetic { get; init; }

    public static Operand One(SymbolRange range) => new(1) { Range = range };
}

/// <summary>Fills a survey as ClosedXML's parser goes through a formula.</summary>
internal sealed class Surveyor : IAstFactory<int, Operand, Survey>
{
    public Operand Reference(Survey context, SymbolRange range, ReferenceArea reference) =>
        context.Refer(context.Place.Sheet, reference) with { Range = range };

    public Operand SheetReference(Survey context, SymbolRange range, string sheet, ReferenceArea reference) =>
        context.Refer(sheet, reference) with { Range = range };

    public Operand Name(Survey context, SymbolRange range, string name) =>
        context.ReplaceName(range, context.Place.Sheet, name);

    public Operand SheetName(Survey context, SymbolRange range, string sheet, string name) =>
        context.ReplaceName(range, sheet, name);

    public Operand StructureReference(
        Survey context, SymbolRange range, Rows area, string? firstColumn, string? lastColumn) =>
        context.Replace(range, context.Names.Address(context.Place, null, area, (firstColumn, lastColumn)));

    public Operand StructureReference(
        Survey context, SymbolRange range, string table, Rows area, string? firstColumn, string? lastColumn) =>
        context.Replace(range, context.Names.Address(context.Place, table, area, (firstColumn, lastColumn)));

    public Operand Function(Survey context, SymbolRange range, Letters functionName, Arguments arguments)
    {
        string name = functionName.ToString().ToUpperInvariant();
        context.Functions.Add(name);
        context.Require(TrustedFunctions.TakesRange(name, 0) is not null);

        // Excel extends a shorter range of terms, over cells that the formula does not name.
        context.Require(name != "SUMIF" || arguments.Count < 3 || arguments[0].Size == arguments[2].Size);
        bool isSpreadHere = arguments
            .Where((argument, index) => argument.Size > 1 && TrustedFunctions.TakesRange(name, index) == false)
            .Any();

        // ClosedXML would give such a function the range's first cell alone, even in an array formula.
        context.Require(!isSpreadHere);
        context.WorksOnArrays |= name == "SUMPRODUCT";
        bool isSpread = name != "SUMPRODUCT" && arguments.Any(argument => argument.IsSpread);
        context.Digits.OfCall(name, arguments);
        return new Operand(1, isSpread) { Range = range };
    }

    public Operand BinaryNode(
        Survey context, SymbolRange range, BinaryOperation operation, Operand leftNode, Operand rightNode)
    {
        context.Require(
            operation is not (BinaryOperation.Range or BinaryOperation.Union or BinaryOperation.Intersection));
        long size = Math.Max(leftNode.Size, rightNode.Size);
        context.WorksOnArrays |= size > 1;
        bool isSpread = size > 1 || leftNode.IsSpread || rightNode.IsSpread;
        bool isArithmetic = operation is BinaryOperation.Addition or BinaryOperation.Subtraction
            or BinaryOperation.Multiplication or BinaryOperation.Division or BinaryOperation.Power;
        context.Digits.OfOperands(isArithmetic ? [] : [leftNode, rightNode]);
        return new Operand(size, isSpread)
        {
            Range = range,
            IsArithmetic = isArithmetic,
        };
    }

    public Operand Unary(Survey context, SymbolRange range, UnaryOperation operation, Operand node)
    {
        context.Require(operation is not (UnaryOperation.ImplicitIntersection or UnaryOperation.SpillRange));
        context.WorksOnArrays |= node.Size > 1;
        return node with { IsSpread = node.IsSpread || node.Size > 1, Range = range };
    }

    public Operand TextNode(Survey context, SymbolRange range, string text)
    {
        TextValue(context, range, text);
        return Operand.One(range);
    }

    public int TextValue(Survey context, SymbolRange range, string text)
    {
        context.Require(!LocalText.MayBeNumber(text.TrimStart('<', '>', '=')));
        return 0;
    }

    public Operand Nested(Survey context, SymbolRange range, Operand node) => node with { Range = range };

    public Operand ArrayNode(Survey context, SymbolRange range, int rows, int columns, IReadOnlyList<int> elements) =>
        new(rows * columns) { Range = range };

    public int LogicalValue(Survey context, SymbolRange range, bool value) => 0;

    public int NumberValue(Survey context, SymbolRange range, double value) => 0;

    public int ErrorValue(Survey context, SymbolRange range, Letters error) => 0;

    public Operand BlankNode(Survey context, SymbolRange range) => Operand.One(range);

    public Operand LogicalNode(Survey context, SymbolRange range, bool value) => Operand.One(range);

    public Operand ErrorNode(Survey context, SymbolRange range, Letters error) => Operand.One(range);

    public Operand NumberNode(Survey context, SymbolRange range, double value) => Operand.One(range);

    public Operand BangReference(Survey context, SymbolRange range, ReferenceArea reference) => Distrust(context);

    public Operand BangName(Survey context, SymbolRange range, string name) => Distrust(context);

    public Operand CellFunction(Survey context, SymbolRange range, RowCol cell, Arguments arguments) =>
        Distrust(context);

    public Operand Function(
        Survey context, SymbolRange range, string sheetName, Letters functionName, Arguments args) => Distrust(context);

    public Operand Reference3D(
        Survey context, SymbolRange range, string firstSheet, string lastSheet, ReferenceArea reference) =>
        Distrust(context);

    public Operand ExternalSheetReference(
        Survey context, SymbolRange range, int workbookIndex, string sheet, ReferenceArea reference) =>
        Distrust(context);

    public Operand ExternalReference3D(
        Survey context, SymbolRange range, int workbookIndex, string firstSheet, string lastSheet,
        ReferenceArea reference) => Distrust(context);

    public Operand ExternalFunction(
        Survey context, SymbolRange range, int workbookIndex, string sheetName, Letters functionName,
        Arguments arguments) => Distrust(context);

    public Operand ExternalFunction(
        Survey context, SymbolRange range, int workbookIndex, Letters functionName, Arguments arguments) =>
        Distrust(context);

    public Operand ExternalStructureReference(
        Survey context, SymbolRange range, int workbookIndex, string table, Rows area, string? firstColumn,
        string? lastColumn) => Distrust(context);

    public Operand ExternalName(Survey context, SymbolRange range, int workbookIndex, string name) => Distrust(context);

    public Operand ExternalSheetName(Survey context, SymbolRange range, int workbookIndex, string sheet, string name) =>
        Distrust(context);

    private static Operand Distrust(Survey survey)
    {
        survey.Require(false);
        return Operand.One(default);
    }
}
