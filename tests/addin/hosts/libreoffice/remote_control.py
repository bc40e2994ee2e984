"""Does to a running LibreOffice what a user would. It runs on the system's Python, which has UNO.

Each line that it reads is a method of User and its arguments, in JSON, and it prints the answer in a line.
"""

import json
import sys
import time
from contextlib import suppress

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import DisposedException

AS_CONFIGURED = 3  # com.sun.star.document.MacroExecMode


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


class User:
    def __init__(self, pipe):
        resolver = uno.getComponentContext().ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
        deadline = time.monotonic() + 120
        while True:
            try:
                self.context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
                break
            except NoConnectException:
                if time.monotonic() > deadline:
                    raise
                time.sleep(0.1)
        self.desktop = self.context.ServiceManager.createInstance("com.sun.star.frame.Desktop")

    def open(self, address="private:factory/scalc"):
        options = properties(MacroExecutionMode=AS_CONFIGURED)
        self.document = self.desktop.loadComponentFromURL(address, "_blank", 0, options)

    def _cells(self, name):
        if self.document.NamedRanges.hasByName(name):
            return self.document.NamedRanges.getByName(name).getReferredCells()
        return self.document.Sheets[0].getCellRangeByName(name)

    def type(self, name, text):
        """Into the first cell, in the way of the input line."""
        self._cells(name).getCellByPosition(0, 0).FormulaLocal = text

    def type_array(self, name, formula):
        self._cells(name).setArrayFormula(formula)

    def read(self, name):
        """The value of the first cell, or the error that it shows."""
        cell = self._cells(name).getCellByPosition(0, 0)
        return {"error": cell.String} if cell.getError() else cell.getDataArray()[0][0]

    def read_table(self, name):
        return self._cells(name).getDataArray()

    def recalculate(self):
        self.document.calculateAll()

    def save(self, address):
        self.document.storeAsURL(address, properties(FilterName="Calc MS Excel 2007 XML"))

    def close(self):
        self.document.close(True)

    def write_macro(self, module, source):
        libraries = self.context.ServiceManager.createInstance("com.sun.star.script.ApplicationScriptLibraryContainer")
        libraries.loadLibrary("Standard")
        libraries.getByName("Standard").insertByName(module, source)
        libraries.storeLibraries()

    def quit(self):
        with suppress(DisposedException):
            self.desktop.terminate()


if __name__ == "__main__":
    user = User(sys.argv[1])
    for line in sys.stdin:
        method, *arguments = json.loads(line)
        print(json.dumps(getattr(user, method)(*arguments)), flush=True)
