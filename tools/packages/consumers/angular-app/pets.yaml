openapi: 3.1.0
info: { title: Pets, version: '1' }
paths:
  /pets:
    post:
      operationId: addPet
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: { type: string }
                age: { type: integer, minimum: 0 }
                kind: { enum: [cat, dog] }
                born: { type: string, format: date }
                tags: { type: array, items: { type: string } }
                owner: { type: object, properties: { email: { type: string, format: email } } }
